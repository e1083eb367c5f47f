package patternkeep.learn.examples.state;

import static patternkeep.learn.examples.DrillSupport.require;

import patternkeep.rules.HasTextId;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.stances.Fighter;
import patternkeep.script.lesson.DrillContext;

/** The methods that a lesson calls with {@code drill state NAME}. */
public final class StateLessonDemos {
    private static final int KEY_TICKS = 10;
    /** Shorter than the pause at the start of a dive. */
    private static final int DIVE_KEY_TICKS = 5;

    private static final int MAX_FALL_TICKS = 120;
    private static final int MAX_COUNT = 5;
    private static final int GATE_TICKS = 5;
    private static final int SHARED_GATE_TICKS = 3;

    private StateLessonDemos() {}

    /** Presses each key on the flag-based fighter; {@code land} waits for the floor. */
    public static void flags(DrillContext drill, Creature hero, String... keys) {
        RuleFreeCreatureMover mover = new RuleFreeCreatureMover(hero);
        FlagBasedFighter flags = new FlagBasedFighter(mover);
        for (String id : keys) {
            if (id.equals("land")) {
                land(drill, hero);
                flags.land();
                continue;
            }
            StanceInputKey key = StanceInputKey.named(id);
            String where = hero.body().onGround() ? "On the floor, " : "In the air, ";
            switch (key) {
                case DUCK -> flags.duck();
                case JUMP -> flags.jump();
                case DIVE -> flags.dive();
            }
            drill.print(where + "you press " + id + ": " + (mover.takeMovedFlag() ? "you " + id + "." : "refused."));
            drill.tick(key == StanceInputKey.DIVE ? DIVE_KEY_TICKS : KEY_TICKS);
        }
        land(drill, hero);
    }

    /** Each round presses dive on the floor, jumps, and presses dive repeatedly in the air. */
    public static void mash(DrillContext drill, Creature hero, int rounds, int presses) {
        require(
                Math.min(rounds, presses) >= 0 && Math.max(rounds, presses) <= MAX_COUNT,
                "there can be from 0 to " + MAX_COUNT + " rounds, and presses in each");
        Fighter fighter = hero.fighter();
        for (int round = 0; round < rounds; round++) {
            fighter.dive();
            drill.tick(KEY_TICKS);
            fighter.jump();
            fighter.endJump();
            drill.tick(KEY_TICKS);
            for (int press = 0; press < presses; press++) {
                fighter.dive();
                drill.tick(1);
            }
            land(drill, hero);
        }
    }

    /** Gives the trap transitions such as {@code "asleep step wary"}. You take one step, and the goblin two. */
    public static void gatehouse(DrillContext drill, Creature hero, Creature goblin, String... transitions) {
        TrapStatePuzzle puzzle = new TrapStatePuzzle(drill);
        for (String transition : transitions) {
            puzzle.wire(transition);
        }
        puzzle.walkPast(hero, 1, 1);
        puzzle.walkPast(hero, 1, 1);
        puzzle.walkPast(goblin, -1, 2);
        puzzle.walkPast(goblin, -1, 2);
        puzzle.walkPast(hero, 1, 1);
    }

    /** Gives each key to the table and to the real fighter, and prints the stance of each. */
    public static void table(DrillContext drill, Creature hero, String... keys) {
        StanceTransitionTable table = new StanceTransitionTable();
        Fighter fighter = hero.fighter();
        StanceName inTable =
                HasTextId.find(StanceName.values(), fighter.stance().name()).orElseThrow();
        for (String id : keys) {
            StanceInputKey key = StanceInputKey.named(id);
            inTable = table.next(inTable, key);
            key.press(fighter);
            String stance = fighter.stance().name();
            drill.print("Key: " + id + ". Table: " + inTable.id() + ". Objects: " + stance + ".");
            drill.tick(DIVE_KEY_TICKS);
        }
        hero.releaseAllButtons();
        land(drill, hero);
    }

    /** Presses each key on the real fighter, and releases none. */
    public static void keys(DrillContext drill, Creature hero, String... keys) {
        for (String id : keys) {
            StanceInputKey.named(id).press(hero.fighter());
            drill.print("After " + id + ", you are " + hero.fighter().stance().name() + ".");
            drill.tick(DIVE_KEY_TICKS);
        }
    }

    /** Two gates share the closed state, and each gets its own open state. */
    public static void gates(DrillContext drill) {
        AutomaticGate north = new AutomaticGate("north", ClosedGateState.CLOSED);
        AutomaticGate south = new AutomaticGate("south", ClosedGateState.CLOSED);
        north.push();
        tickGates(drill, 1, north, south);
        south.push();
        for (int tick = 2; tick <= GATE_TICKS; tick++) {
            tickGates(drill, tick, north, south);
        }
    }

    /** The mistake: two gates share a state that has a counter. */
    public static void sharedCounter(DrillContext drill) {
        AutomaticGateState shared = new OpenGateState();
        AutomaticGate north = new AutomaticGate("north", shared);
        AutomaticGate south = new AutomaticGate("south", shared);
        for (int tick = 1; tick <= SHARED_GATE_TICKS; tick++) {
            tickGates(drill, tick, north, south);
        }
    }

    private static void tickGates(DrillContext drill, int tick, AutomaticGate north, AutomaticGate south) {
        drill.print("Tick " + tick + ": " + north.describe() + ", " + south.describe() + ".");
        north.tick();
        south.tick();
    }

    private static void land(DrillContext drill, Creature hero) {
        for (int tick = 0; tick < MAX_FALL_TICKS && !hero.body().onGround(); tick++) {
            drill.tick(1);
        }
    }
}
