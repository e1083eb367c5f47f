package patternkeep.view.play;

import java.util.Optional;
import java.util.stream.Stream;
import patternkeep.lens.reflect.ReflectedClass;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.behaviour.Behaviour;
import patternkeep.rules.commands.Command;
import patternkeep.rules.damage.HealthWrapper;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.effects.MovementObserver;
import patternkeep.rules.levelscripts.LevelScript;
import patternkeep.rules.stances.Stance;
import patternkeep.rules.stats.Modifier;
import patternkeep.rules.upgrades.UpgradeVisitor;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Weapon;
import patternkeep.script.operators.InfixOperator;

/** The families of participants, as the list of a user's classes describes them. */
enum ParticipantFamily {
    SHIELD(Shield.class, "Shield", "You wear it. It gets each hit first."),
    WRAPPER(HealthWrapper.class, "Health wrapper", "It wraps your health. It gets each hit after your shields."),
    MODIFIER(Modifier.class, "Modifier", "It changes your attack or defense."),
    OBSERVER(MovementObserver.class, "Movement observer", "It is told each time that you move."),
    BEHAVIOUR(Behaviour.class, "Behaviour", "The enemies on the screen use it."),
    FIRE_MODE(FireMode.class, "Fire mode", "You fire it from the primary slot."),
    WEAPON(Weapon.class, "Weapon", "You hold it."),
    LEVEL_SCRIPT(LevelScript.class, "Level script", "It decides when this level is won or lost."),
    COMMAND(Command.class, "Command", "It runs once on your fighter."),
    UPGRADE(UpgradeVisitor.class, "Upgrade visitor", "It visits you and your weapons once."),
    STANCE(Stance.class, "Stance", "Your fighter changes to it."),
    OPERATOR(InfixOperator.class, "Console operator", "It works in any expression. Opens the console.");

    final String title;

    /** What using a class of the family does. */
    final String effect;

    private final Class<?> type;

    ParticipantFamily(Class<?> type, String title, String effect) {
        this.type = type;
        this.title = title;
        this.effect = effect;
    }

    /** For a class of two families, the one that {@code use} takes. */
    static Optional<ParticipantFamily> of(Class<?> participant) {
        return Stream.of(values())
                .filter(family -> family.type.isAssignableFrom(participant))
                .findFirst();
    }

    DesignPattern pattern() {
        return ReflectedClass.of(type).role().orElseThrow().pattern();
    }
}
