package patternkeep.school.state;

import patternkeep.rules.Named;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.stances.Fighter;
import patternkeep.tools.console.Yard;

/** What the lesson's pages run. */
public final class Drills {
    private static final int KEY_TICKS = 10;
    /** Shorter than a dive hangs in the air. */
    private static final int DIVE_KEY_TICKS = 5;

    private static final int LONGEST_FALL_TICKS = 120;
    private static final int MOST_TIMES = 5;

    private Drills() {}

    /** Presses each key on a fighter that is run by flags; {@code land} waits for the floor. */
    public static void flags(Yard yard, Creature hero, String... keys) {
        Puppet puppet = new Puppet(hero);
        Flags flags = new Flags(puppet);
        for (String id : keys) {
            if (id.equals("land")) {
                land(yard, hero);
                flags.land();
                continue;
            }
            Key key = Key.named(id);
            String where = hero.body().onGround() ? "On the floor, " : "In the air, ";
            switch (key) {
                case DUCK -> flags.duck();
                case JUMP -> flags.jump();
                case DIVE -> flags.dive();
            }
            yard.say(where + "you press " + id + ": " + (puppet.obeyed() ? "you " + id + "." : "refused."));
            yard.tick(key == Key.DIVE ? DIVE_KEY_TICKS : KEY_TICKS);
        }
        land(yard, hero);
    }

    /** Each round presses dive on the floor, hops, and presses dive again and again in the air. */
    public static void mash(Yard yard, Creature hero, int rounds, int presses) {
        if (rounds < 0 || rounds > MOST_TIMES || presses < 0 || presses > MOST_TIMES) {
            throw new IllegalArgumentException("there can be from 0 to " + MOST_TIMES + " rounds, and presses in each");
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
    public static void gatehouse(Yard yard, Creature hero, Creature goblin, String... transitions) {
        Gatehouse gatehouse = new Gatehouse(yard);
        for (String transition : transitions) {
            gatehouse.wire(transition);
        }
        gatehouse.pass(hero, 1, 1);
        gatehouse.pass(hero, 1, 1);
        gatehouse.pass(goblin, -1, 2);
        gatehouse.pass(goblin, -1, 2);
        gatehouse.pass(hero, 1, 1);
    }

    /** Gives each key to the table and to the real fighter, and prints where each ends up. */
    public static void table(Yard yard, Creature hero, String... keys) {
        PoseTable table = new PoseTable();
        Pose pose = Named.find(Pose.values(), hero.fighter().stance().name()).orElseThrow();
        for (String id : keys) {
            Key key = Key.named(id);
            pose = table.next(pose, key);
            key.press(hero.fighter());
            String stance = hero.fighter().stance().name();
            yard.say("Press " + id + ". Table: " + pose.id() + ". Objects: " + stance + ".");
            yard.tick(DIVE_KEY_TICKS);
        }
        hero.letGo();
        land(yard, hero);
    }

    private static void land(Yard yard, Creature hero) {
        for (int tick = 0; tick < LONGEST_FALL_TICKS && !hero.body().onGround(); tick++) {
            yard.tick(1);
        }
    }
}
