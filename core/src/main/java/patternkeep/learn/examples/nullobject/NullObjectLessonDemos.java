package patternkeep.learn.examples.nullobject;

import static patternkeep.learn.examples.DrillSupport.require;
import static patternkeep.learn.examples.DrillSupport.world;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import patternkeep.input.InputAction;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.lesson.DrillContext;

/** The methods that a lesson calls with {@code drill nullobject NAME}. */
public final class NullObjectLessonDemos {
    private static final Map<String, InputAction> KEYS = Map.of("space", InputAction.JUMP);
    private static final int RISE_TICKS = 16;
    private static final int PAUSE_TICKS = 45;
    private static final int SOCKETS = 4;

    private NullObjectLessonDemos() {}

    /** Presses each key, and does not release it. */
    public static void press(DrillContext drill, Creature hero, String... keys) {
        KeyToCommandMapper keypad = new NullCheckingKeypad(KEYS, hero);
        for (String key : keys) {
            drill.print("You press " + key + ".");
            keypad.press(key);
            drill.tick(PAUSE_TICKS);
        }
    }

    /** Jumps, and taps an unbound key in the air. Time stops if the keypad throws. */
    public static void brush(DrillContext drill, Creature hero, boolean nullObject) {
        KeyToCommandMapper keypad = nullObject ? new NullObjectKeypad(KEYS, hero) : new NullCheckingKeypad(KEYS, hero);
        drill.print("You press space.");
        keypad.press("space");
        drill.tick(RISE_TICKS);
        drill.print("You press z, and release it.");
        keypad.press("z");
        try {
            keypad.release("z");
        } catch (NullPointerException crash) {
            drill.print("NullPointerException. The program has crashed.");
            return;
        }
        keypad.release("space");
        drill.tick(PAUSE_TICKS);
        drill.print("You land.");
    }

    /** Pulls the player's real secondary trigger, with time for the cool-down after each pull. */
    public static void pull(DrillContext drill, int times) {
        for (int i = 0; i < times; i++) {
            world(drill).execute(InputAction.SECONDARY.onPress());
            drill.tick(1);
            world(drill).execute(InputAction.SECONDARY.onRelease());
            drill.tick(PAUSE_TICKS);
        }
    }

    /** Swings a sword whose sockets hold blank runes with these numbers. */
    public static void swing(DrillContext drill, Creature target, int hit, int... numbers) {
        require(
                hit >= 0 && numbers.length <= SOCKETS && Arrays.stream(numbers).allMatch(number -> number >= 0),
                "a sword takes up to " + SOCKETS + " runes, and no negative number");
        if (numbers.length < SOCKETS) {
            drill.print("Rune " + (numbers.length + 1) + " is missing, so there is no hit.");
            return;
        }
        List<BlankRune> runes = Arrays.stream(numbers).mapToObj(BlankRune::new).toList();
        int damage = new RuneSword(runes.get(0), runes.get(1), runes.get(2), runes.get(3)).swing(hit);
        drill.hit(target, damage);
        drill.print("A hit of " + hit + " does " + damage + " damage to the "
                + target.kind().id() + ".");
        drill.tick(PAUSE_TICKS);
    }

    /** Opens the gate, on a machine with or without sound. */
    public static void greet(DrillContext drill, boolean hasSound, boolean nullObject) {
        List<String> heard = new ArrayList<>();
        Runnable openGate = () -> heard.add("the gate opens");
        HornSoundPlayer brass = new AudibleHorn(heard::add);
        if (nullObject) {
            new NullObjectHerald(hasSound ? brass : new SilentHorn()).greet(openGate);
        } else {
            new NullCheckingHerald(hasSound ? brass : null).greet(openGate);
        }
        drill.print((hasSound ? "With sound: " : "Without sound: ") + String.join(", ", heard) + ".");
    }

    /** Only Rowan has a purse. Sets {@code gold} to what it holds afterwards. */
    public static void bounty(DrillContext drill, String hunter, int gold, boolean quietly) {
        RealPurse rowan = new RealPurse();
        NullPurseMisuseExample payer = new NullPurseMisuseExample(Map.of("Rowan", rowan));
        try {
            if (quietly) {
                payer.payQuietly(hunter, gold);
            } else {
                payer.payOrRefuse(hunter, gold);
            }
            drill.print("Paid " + gold + " to " + hunter + ". Rowan has " + rowan.gold() + ".");
        } catch (NoSuchElementException refusal) {
            drill.print("Refused: " + refusal.getMessage() + ".");
        }
        drill.setVariable("gold", rowan.gold());
    }

    /** Uses proxies as a horn and as a sword's runes. Sets {@code damage} to what the sword does with this hit. */
    public static void proxy(DrillContext drill, int hit) {
        HornSoundPlayer horn = NullObjectProxy.of(HornSoundPlayer.class);
        new NullObjectHerald(horn).greet(() -> drill.print("Proxy horn: no sound, and the gate opens."));
        RuneSword.SwordRune rune = NullObjectProxy.of(RuneSword.SwordRune.class);
        int damage = new RuneSword(rune, rune, rune, rune).swing(hit);
        drill.print("Proxy runes: a hit of " + hit + " does " + damage + " damage.");
        drill.setVariable("damage", damage);
    }
}
