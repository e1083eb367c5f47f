package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;

/** What the world reports to the screen and the speaker. It names creatures by id, so an event is a plain value. */
@Role(pattern = OBSERVER, as = "event")
public sealed interface GameEvent {
    int creature();

    double x();

    double y();

    /** Something happened to a creature, or because of it. */
    record Cued(EffectCue cue, int creature, double x, double y) implements GameEvent {}

    /** A creature fired the named mode. */
    record Fired(String mode, int creature, double x, double y) implements GameEvent {}

    /** A hit of {@code damage} entered a creature's chain and cost it {@code lost} health. */
    record Struck(int damage, int lost, int creature, double x, double y) implements GameEvent {}
}
