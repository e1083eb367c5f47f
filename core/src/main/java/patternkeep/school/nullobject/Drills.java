package patternkeep.school.nullobject;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import patternkeep.rules.commands.Action;
import patternkeep.rules.creatures.Creature;
import patternkeep.tools.console.Yard;

/** What the lesson's pages run. */
public final class Drills {
    private static final Map<String, Action> KEYS = Map.of("space", Action.JUMP);
    private static final int RISE_TICKS = 16;
    private static final int PAUSE_TICKS = 45;
    private static final int SOCKETS = 4;

    private Drills() {}

    /** Presses each key, and never lets go. */
    public static void press(Yard yard, Creature hero, String... keys) {
        Keypad keypad = new CheckedKeypad(KEYS, hero);
        for (String key : keys) {
            yard.say("You press " + key + ".");
            keypad.press(key);
            yard.tick(PAUSE_TICKS);
        }
    }

    /** Jumps, and brushes an unbound key in the air. Time stops if the keypad throws. */
    public static void brush(Yard yard, Creature hero, boolean nullObject) {
        Keypad keypad = nullObject ? new TrustingKeypad(KEYS, hero) : new CheckedKeypad(KEYS, hero);
        yard.say("You press space.");
        keypad.press("space");
        yard.tick(RISE_TICKS);
        yard.say("Your finger brushes z, and lets go of it.");
        keypad.press("z");
        try {
            keypad.release("z");
        } catch (NullPointerException crash) {
            yard.say("NullPointerException. The game has crashed.");
            return;
        }
        keypad.release("space");
        yard.tick(PAUSE_TICKS);
        yard.say("You land.");
    }

    /** Pulls the player's real secondary trigger, with time for the cool-down after each pull. */
    public static void pull(Yard yard, int times) {
        for (int i = 0; i < times; i++) {
            yard.course().world().execute(Action.SECONDARY.onPress());
            yard.tick(1);
            yard.course().world().execute(Action.SECONDARY.onRelease());
            yard.tick(PAUSE_TICKS);
        }
    }

    /** Swings a sword whose sockets hold blank runes with these numbers. */
    public static void swing(Yard yard, Creature target, int blow, int... numbers) {
        if (blow < 0 || numbers.length > SOCKETS || Arrays.stream(numbers).anyMatch(number -> number < 0)) {
            throw new IllegalArgumentException("a sword takes up to " + SOCKETS + " runes, and no negative number");
        }
        if (numbers.length < SOCKETS) {
            yard.say("Socket " + (numbers.length + 1) + " is empty, so the sword cannot swing.");
            return;
        }
        List<BlankRune> runes = Arrays.stream(numbers).mapToObj(BlankRune::new).toList();
        int damage = new Sword(runes.get(0), runes.get(1), runes.get(2), runes.get(3)).swing(blow);
        yard.hit(target, damage);
        yard.say("A blow of " + blow + " does " + damage + " to the "
                + target.kind().id() + ".");
        yard.tick(PAUSE_TICKS);
    }

    /** Opens the gate, on a machine with or without sound. */
    public static void greet(Yard yard, boolean hasSound, boolean nullObject) {
        List<String> heard = new ArrayList<>();
        Runnable openGate = () -> heard.add("the gate opens");
        Horn brass = new BrassHorn(heard::add);
        if (nullObject) {
            new Herald(hasSound ? brass : new SilentHorn()).greet(openGate);
        } else {
            new WaryHerald(hasSound ? brass : null).greet(openGate);
        }
        yard.say((hasSound ? "With sound: " : "Without: ") + String.join(", ", heard) + ".");
    }

    /** Only Rowan has a purse. Sets {@code gold} to what it holds afterwards. */
    public static void bounty(Yard yard, String hunter, int gold, boolean quietly) {
        LeatherPurse rowan = new LeatherPurse();
        Paymaster paymaster = new Paymaster(Map.of("Rowan", rowan));
        try {
            if (quietly) {
                paymaster.payQuietly(hunter, gold);
            } else {
                paymaster.payOrRefuse(hunter, gold);
            }
            yard.say("Paid " + gold + " to " + hunter + ". Rowan has " + rowan.gold() + ".");
        } catch (NoSuchElementException refusal) {
            yard.say("Refused: " + refusal.getMessage() + ".");
        }
        yard.keep("gold", rowan.gold());
    }
}
