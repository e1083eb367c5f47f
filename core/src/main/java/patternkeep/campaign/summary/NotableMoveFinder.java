package patternkeep.campaign.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import patternkeep.campaign.summary.BestMomentOfPlay.Move;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.world.World;

/** Finds the player's best move among the events of one step. */
final class NotableMoveFinder {
    private static final int LEAP_SCORE = 5;
    private static final int DIVE_SCORE = 40;
    private static final int SCORE_PER_SHIELD = 20;
    private static final int SCORE_PER_EXTRA_ENEMY = 60;
    private static final int CLOSE_CALL_SCORE = 110;

    private final World world;
    private final Creature player;
    private final List<GameEvent> events;

    /** {@code world} is the world after the step. */
    NotableMoveFinder(World world, List<GameEvent> events) {
        this.world = world;
        this.player = world.roster().player().orElseThrow();
        this.events = events;
    }

    /** A quick test. If it is false for all events of a step, the step has no notable move. */
    static boolean mayBeNotable(GameEvent event, Creature player) {
        if (event instanceof GameEvent.Cued cued) {
            return cued.cue() == EffectCue.KILL || cued.cue() == EffectCue.LEAP || cued.cue() == EffectCue.WIN;
        }
        return event instanceof GameEvent.Struck hit && hit.creature() == player.id() && isCloseCall(hit, player);
    }

    private static boolean isCloseCall(GameEvent.Struck hit, Creature player) {
        return player.alive() && hit.damage() >= player.health() + hit.lost();
    }

    /** A kill counts only if the player earned points, because spikes kill too. */
    Optional<Move> best(boolean earnedPoints) {
        List<Move> moves = new ArrayList<>();
        if (earnedPoints) {
            kill().ifPresent(moves::add);
        }
        lastHitOn(player).filter(hit -> isCloseCall(hit, player)).ifPresent(hit -> {
            String description = "You survived a hit of " + hit.damage() + ", and lost only " + hit.lost();
            moves.add(new Move(CLOSE_CALL_SCORE, description, DesignPattern.CHAIN_OF_RESPONSIBILITY, player.id()));
        });
        if (playerDid(EffectCue.LEAP)) {
            moves.add(new Move(LEAP_SCORE, "You made a very high jump", DesignPattern.STATE, player.id()));
        }
        // With this, every won level has a best moment.
        if (playerDid(EffectCue.WIN)) {
            moves.add(new Move(1, "You reached the exit", DesignPattern.TEMPLATE_METHOD, player.id()));
        }
        return moves.stream().max(Comparator.comparingInt(Move::score));
    }

    private Optional<Move> kill() {
        List<Creature> killed = events.stream()
                .filter(event -> event instanceof GameEvent.Cued cued && cued.cue() == EffectCue.KILL)
                .map(event -> world.roster().get(event.creature()))
                .filter(enemy ->
                        enemy.kind().killPoints() > 0 && lastHitOn(enemy).isPresent())
                .toList();
        return killed.stream()
                .max(Comparator.comparingInt(enemy -> enemy.kind().killPoints()))
                .map(enemy -> kill(enemy, killed.size() - 1));
    }

    private Move kill(Creature enemy, int others) {
        int damage = lastHitOn(enemy).orElseThrow().damage();
        int shields = enemy.chain().shields().size();
        boolean dived = playerDid(EffectCue.SLAM);
        StringBuilder description =
                new StringBuilder(dived ? "Your dive killed " : "You killed ").append(nameOf(enemy));
        if (others > 0) {
            description.append(
                    others == 1 ? " and one more enemy together" : " and " + others + " more enemies together");
        } else {
            description.append(" with a hit of ").append(damage);
            if (shields > 0) {
                description.append(shields == 1 ? ", through its shield" : ", through " + shields + " shields");
            }
        }
        int bonus = (dived ? DIVE_SCORE : 0) + shields * SCORE_PER_SHIELD + others * SCORE_PER_EXTRA_ENEMY;
        // The console can deal any damage, so cap it to keep the sum from overflowing.
        int cappedDamage = Math.min(damage, enemy.chain().health().maxPoints() / 2);
        int score = enemy.kind().killPoints() + bonus + cappedDamage;
        return new Move(score, description.toString(), DesignPattern.CHAIN_OF_RESPONSIBILITY, enemy.id());
    }

    private static String nameOf(Creature enemy) {
        if (enemy.kind() == CreatureKind.KING) {
            return "the Hollow King";
        }
        String kind = enemy.kind().id();
        return ("aeiou".indexOf(kind.charAt(0)) >= 0 ? "an " : "a ") + kind;
    }

    private boolean playerDid(EffectCue cue) {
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
