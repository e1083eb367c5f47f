package patternkeep.bot;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import patternkeep.rules.TickRate;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.World;

/** Decides when the bot gives up, and when it rewinds: after it takes a key, and after a death. */
final class BotRewindPolicy {
    private static final int MAX_DEATHS = 4;
    private static final int TICKS_BEFORE_A_DEATH = 4 * TickRate.PER_SECOND;
    private static final int STUCK_TICKS = 5 * TickRate.PER_SECOND;
    private static final int GIVE_UP_TICKS = 45 * TickRate.PER_SECOND;

    /** The tick at which the bot started towards each key, by the key's index among the items. */
    private final Map<Integer, Integer> keyTripStarts = new TreeMap<>();

    private int rewindTarget = Integer.MAX_VALUE;
    private int deaths;
    private long lastProgress;
    private int lastProgressTick;

    void onGoalChosen(BotGoal goal, World world) {
        if (goal instanceof BotGoal.TouchItem touch && touch.item().category() == ItemCategory.KEY) {
            keyTripStarts.putIfAbsent(world.items().indexOf(touch.item()), world.ticks());
        }
    }

    /** Empty if the bot can play on. */
    Optional<BotStrategy.Move> rewindOrResign(World world) {
        int now = world.ticks();
        keyTripStarts.entrySet().removeIf(trip -> {
            boolean taken = world.items().get(trip.getKey()).used();
            rewindTarget = taken ? trip.getValue() : rewindTarget;
            return taken;
        });
        if (world.outcome() == LevelOutcome.LOST && now <= rewindTarget) {
            rewindTarget = Math.max(0, now - ++deaths * TICKS_BEFORE_A_DEATH);
        }
        if (deaths > MAX_DEATHS || idleTicks(world) > GIVE_UP_TICKS) {
            return Optional.of(new BotStrategy.Resign());
        }
        if (now > rewindTarget) {
            return Optional.of(new BotStrategy.Rewind());
        }
        rewindTarget = Integer.MAX_VALUE;
        return Optional.empty();
    }

    boolean isStuck(World world) {
        int idle = world.ticks() - lastProgressTick;
        return idle > STUCK_TICKS && idle % TickRate.PER_SECOND == 0;
    }

    /** The ticks since an enemy was last hurt or an item was taken. */
    private int idleTicks(World world) {
        long sum = world.items().stream().filter(Item::used).count();
        for (Creature enemy : world.roster().all()) {
            sum += enemy.kind() == CreatureKind.PLAYER || enemy.kind() == CreatureKind.BELL
                    ? 0
                    : enemy.health() * 1_000L;
        }
        if (sum != lastProgress || world.ticks() < lastProgressTick) {
            lastProgress = sum;
            lastProgressTick = world.ticks();
        }
        return world.ticks() - lastProgressTick;
    }
}
