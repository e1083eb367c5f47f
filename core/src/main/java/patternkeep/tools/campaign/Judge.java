package patternkeep.tools.campaign;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.world.World;

/** Finds the best feat among the events of one step. */
final class Judge {
    private static final int MERIT_OF_A_LEAP = 5;
    private static final int MERIT_OF_A_DIVE = 40;
    private static final int MERIT_PER_SHIELD = 20;
    private static final int MERIT_PER_EXTRA_FOE = 60;
    private static final int MERIT_OF_A_CLOSE_CALL = 110;

    private final World world;
    private final Creature player;
    private final List<GameEvent> events;

    /** {@code world} is as the step left it. */
    Judge(World world, List<GameEvent> events) {
        this.world = world;
        this.player = world.roster().player().orElseThrow();
        this.events = events;
    }

    /** A step with no such event has no feat. */
    static boolean mayBeAFeat(GameEvent event, Creature player) {
        if (event instanceof GameEvent.Cued cued) {
            return cued.cue() == Cue.KILL || cued.cue() == Cue.LEAP || cued.cue() == Cue.WIN;
        }
        return event instanceof GameEvent.Struck hit && hit.creature() == player.id() && isCloseCall(hit, player);
    }

    private static boolean isCloseCall(GameEvent.Struck hit, Creature player) {
        return player.alive() && hit.damage() >= player.health() + hit.lost();
    }

    /** Spikes kill too, but only the player's own blows earn points. */
    Optional<Feat> best(boolean earnedPoints) {
        return Stream.of(earnedPoints ? felling() : Optional.<Feat>empty(), closeCall(), leap(), victory())
                .flatMap(Optional::stream)
                .max(Comparator.comparingInt(Feat::merit));
    }

    private Optional<Feat> felling() {
        List<Creature> felled = events.stream()
                .filter(event -> event instanceof GameEvent.Cued cued && cued.cue() == Cue.KILL)
                .map(event -> world.roster().get(event.creature()))
                .filter(foe -> foe.kind().bounty() > 0 && lastHitOn(foe).isPresent())
                .toList();
        return felled.stream()
                .max(Comparator.comparingInt(foe -> foe.kind().bounty()))
                .map(foe -> felling(foe, felled.size() - 1));
    }

    private Feat felling(Creature foe, int others) {
        int damage = lastHitOn(foe).orElseThrow().damage();
        int shields = foe.chain().shields().size();
        boolean dived = did(Cue.SLAM);
        StringBuilder words = new StringBuilder(dived ? "Your dive felled " : "You felled ").append(nameOf(foe));
        if (others > 0) {
            words.append(others == 1 ? " and one more foe at once" : " and " + others + " more foes at once");
        } else {
            words.append(" with a blow of ").append(damage);
            if (shields > 0) {
                words.append(shields == 1 ? ", through its shield" : ", through " + shields + " shields");
            }
        }
        int style = (dived ? MERIT_OF_A_DIVE : 0) + shields * MERIT_PER_SHIELD + others * MERIT_PER_EXTRA_FOE;
        // A console can deal any damage, and the sum must not overflow.
        int merit = foe.kind().bounty()
                + style
                + Math.min(damage, foe.chain().health().full() / 2);
        return new Feat(merit, words.toString(), DesignPattern.CHAIN_OF_RESPONSIBILITY, foe.id());
    }

    private static String nameOf(Creature foe) {
        if (foe.kind() == Kind.KING) {
            return "the Hollow King";
        }
        String kind = foe.kind().id();
        return ("aeiou".indexOf(kind.charAt(0)) >= 0 ? "an " : "a ") + kind;
    }

    private Optional<Feat> closeCall() {
        return lastHitOn(player)
                .filter(hit -> isCloseCall(hit, player))
                .map(hit -> new Feat(
                        MERIT_OF_A_CLOSE_CALL,
                        "A deadly blow of " + hit.damage() + " cost you only " + hit.lost(),
                        DesignPattern.CHAIN_OF_RESPONSIBILITY,
                        player.id()));
    }

    private Optional<Feat> leap() {
        return did(Cue.LEAP)
                ? Optional.of(new Feat(
                        MERIT_OF_A_LEAP, "You gathered your strength and leapt", DesignPattern.STATE, player.id()))
                : Optional.empty();
    }

    /** So that even the quietest play has a moment. */
    private Optional<Feat> victory() {
        return did(Cue.WIN)
                ? Optional.of(new Feat(1, "You reached the exit", DesignPattern.TEMPLATE_METHOD, player.id()))
                : Optional.empty();
    }

    private boolean did(Cue cue) {
        return events.stream()
                .anyMatch(event ->
                        event instanceof GameEvent.Cued cued && cued.cue() == cue && cued.creature() == player.id());
    }

    private Optional<GameEvent.Struck> lastHitOn(Creature target) {
        return events.stream()
                .filter(event -> event instanceof GameEvent.Struck && event.creature() == target.id())
                .map(GameEvent.Struck.class::cast)
                .reduce((earlier, later) -> later);
    }
}
