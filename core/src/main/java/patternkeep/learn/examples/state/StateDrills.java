package patternkeep.learn.examples.state;

import patternkeep.rules.HasTextId;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.stances.Fighter;
import patternkeep.script.lesson.DrillContext;

/** What the lesson's pages run. */
public final class StateDrills {
    private static final int KEY_TICKS = 10;
    /** Shorter than a dive hangs in the air. */
    private static final int DIVE_KEY_TICKS = 5;

    private static final int MAX_FALL_TICKS = 120;
    private static final int MAX_COUNT = 5;

    private StateDrills() {}

    /** Presses each key on a fighter that is run by flags; {@code land} waits for the floor. */
    public static void flags(DrillContext yard, Creature hero, String... keys) {
        UncheckedMover mover = new UncheckedMover(hero);
        FlagBasedFighter flags = new FlagBasedFighter(mover);
        for (String id : keys) {
            if (id.equals("land")) {
                land(yard, hero);
                flags.land();
                continue;
            }
            StanceKey key = StanceKey.named(id);
            String where = hero.body().onGround() ? "On the floor, " : "In the air, ";
            switch (key) {
                case DUCK -> flags.duck();
                case JUMP -> flags.jump();
                case DIVE -> flags.dive();
            }
            yard.print(where + "you press " + id + ": " + (mover.takeMovedFlag() ? "you " + id + "." : "refused."));
            yard.tick(key == StanceKey.DIVE ? DIVE_KEY_TICKS : KEY_TICKS);
        }
        land(yard, hero);
    }

    /** Each round presses dive on the floor, hops, and presses dive again and again in the air. */
    public static void mash(DrillContext yard, Creature hero, int rounds, int presses) {
        if (rounds < 0 || rounds > MAX_COUNT || presses < 0 || presses > MAX_COUNT) {
            throw new IllegalArgumentException("there can be from 0 to " + MAX_COUNT + " rounds, and presses in each");
        }
        Fighter fighter = hero.fighter();
        for (int round = 0; round < rounds; round++) {
            fighter.dive();
            yard.tick(KEY_TICKS);
            fighter.jump();
            fighter.endJump();
            yard.tick(KEY_TICKS);
            for (int press = 0; press < presses; press++) {
                fighter.dive();
                yard.tick(1);
            }
            land(yard, hero);
        }
    }

    /** Wires the trap with transitions such as {@code "asleep step wary"}. You tiptoe past it, and the goblin runs. */
    public static void gatehouse(DrillContext yard, Creature hero, Creature goblin, String... transitions) {
        TrapStatePuzzle puzzle = new TrapStatePuzzle(yard);
        for (String transition : transitions) {
            puzzle.wire(transition);
        }
        puzzle.walkPast(hero, 1, 1);
        puzzle.walkPast(hero, 1, 1);
        puzzle.walkPast(goblin, -1, 2);
        puzzle.walkPast(goblin, -1, 2);
        puzzle.walkPast(hero, 1, 1);
    }

    /** Gives each key to the table and to the real fighter, and prints where each ends up. */
    public static void table(DrillContext yard, Creature hero, String... keys) {
        TransitionTable table = new TransitionTable();
        StanceName pose = HasTextId.find(
                        StanceName.values(), hero.fighter().stance().name())
                .orElseThrow();
        for (String id : keys) {
            StanceKey key = StanceKey.named(id);
            pose = table.next(pose, key);
            key.press(hero.fighter());
            String stance = hero.fighter().stance().name();
            yard.print("Press " + id + ". Table: " + pose.id() + ". Objects: " + stance + ".");
            yard.tick(DIVE_KEY_TICKS);
        }
        hero.releaseAllButtons();
        land(yard, hero);
    }

    private static void land(DrillContext yard, Creature hero) {
        for (int tick = 0; tick < MAX_FALL_TICKS && !hero.body().onGround(); tick++) {
            yard.tick(1);
        }
    }
}
