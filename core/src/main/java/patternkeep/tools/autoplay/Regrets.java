package patternkeep.tools.autoplay;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import patternkeep.rules.Ticks;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.Outcome;
import patternkeep.rules.world.World;

/** Knows when to rewind, which is with a key in hand or after a death, and when to give up. */
final class Regrets {
    private static final int MOST_DEATHS = 4;
    private static final int TICKS_BEFORE_A_DEATH = 4 * Ticks.PER_SECOND;
    private static final int RESTLESS_TICKS = 5 * Ticks.PER_SECOND;
    private static final int HOPELESS_TICKS = 45 * Ticks.PER_SECOND;

    /** The tick at which it set out for each key, by the key's place among the items. */
    private final Map<Integer, Integer> errands = new TreeMap<>();

    private int backTo = Integer.MAX_VALUE;
    private int deaths;
    private long standing;
    private int changedAt;

    void setOutFor(Goal goal, World world) {
        if (goal instanceof Goal.Fetch fetch && fetch.item().kind() == ItemKind.KEY) {
            errands.putIfAbsent(world.items().indexOf(fetch.item()), world.ticks());
        }
    }

    /** Empty if it can play on. */
    Optional<Move> about(World world) {
        int now = world.ticks();
        errands.entrySet().removeIf(errand -> {
            boolean taken = world.items().get(errand.getKey()).used();
            backTo = taken ? errand.getValue() : backTo;
            return taken;
        });
        if (world.outcome() == Outcome.LOST && now <= backTo) {
            backTo = Math.max(0, now - ++deaths * TICKS_BEFORE_A_DEATH);
        }
        if (deaths > MOST_DEATHS || idleTicks(world) > HOPELESS_TICKS) {
            return Optional.of(new Move.Resign());
        }
        if (now > backTo) {
            return Optional.of(new Move.Rewind());
        }
        backTo = Integer.MAX_VALUE;
        return Optional.empty();
    }

    boolean isRestless(World world) {
        int idle = world.ticks() - changedAt;
        return idle > RESTLESS_TICKS && idle % Ticks.PER_SECOND == 0;
    }

    /** Since an enemy was last hurt or an item taken. */
    private int idleTicks(World world) {
        long sum = world.items().stream().filter(Item::used).count();
        for (Creature foe : world.roster().all()) {
            sum += foe.kind() == Kind.PLAYER || foe.kind() == Kind.BELL ? 0 : foe.health() * 1_000L;
        }
        if (sum != standing || world.ticks() < changedAt) {
            standing = sum;
            changedAt = world.ticks();
        }
        return world.ticks() - changedAt;
    }
}
