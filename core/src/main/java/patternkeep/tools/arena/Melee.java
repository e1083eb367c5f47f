package patternkeep.tools.arena;

import java.util.List;
import java.util.function.LongSupplier;
import patternkeep.rules.Dice;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.commands.Command;
import patternkeep.rules.damage.Health;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.Quest;

/** A fight that nobody wins: goblins rain in as they are asked for, and the fighter heals. It keeps no history. */
public final class Melee {
    public static final int MOST_GOBLINS = 10_000;

    /** Each tick, one in so many of those who wait comes in. */
    private static final int POURING_TICKS = 20;

    private static final int MARGIN_TILES = 3;
    private static final int HIGHEST_DROP_TILES = 12;

    private final Quest quest;
    private final int width;
    private final double floor;
    private final Horde horde;
    private final Stopwatch stopwatch;
    private final LongSupplier nanoseconds;
    private final Gauge ticks = new Gauge();
    private final Dice dice = new Dice(1);
    private int waiting;

    public Melee(LevelPlan plan, LongSupplier nanoseconds) {
        this.nanoseconds = nanoseconds;
        width = plan.tiles().width();
        floor = plan.player().y();
        quest = new Quest(plan, 1);
        horde = new Horde(quest, Tactic.PATROL);
        stopwatch = Stopwatch.on(quest.world(), nanoseconds);
    }

    /** Says whether there was room for any. */
    public boolean pour(int goblins) {
        int room = MOST_GOBLINS - horde.living() - waiting;
        waiting += Math.min(goblins, room);
        return room > 0;
    }

    public void tick(List<Command> commands) {
        for (int now = (waiting + POURING_TICKS - 1) / POURING_TICKS; now > 0; now--) {
            waiting--;
            // From all heights, so that every deck catches some.
            horde.pourAt(between(MARGIN_TILES, width - MARGIN_TILES), between(floor, floor + HIGHEST_DROP_TILES));
        }
        long began = nanoseconds.getAsLong();
        quest.advance(commands);
        ticks.add(nanoseconds.getAsLong() - began);
        Health health = quest.player().chain().health();
        health.heal(health.full());
    }

    private double between(double lowest, double highest) {
        return dice.roll((int) (lowest * 100), (int) (highest * 100)) / 100.0;
    }

    public Quest quest() {
        return quest;
    }

    public int goblins() {
        return horde.living();
    }

    public boolean isPouring() {
        return waiting > 0;
    }

    public Gauge ticks() {
        return ticks;
    }

    public List<Stopwatch.Lap> systems() {
        return stopwatch.laps();
    }
}
