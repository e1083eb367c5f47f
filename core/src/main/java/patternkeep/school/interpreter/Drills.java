package patternkeep.school.interpreter;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.tools.console.Yard;

/** What the lesson's pages run. */
public final class Drills {
    private static final int PAUSE_TICKS = 25;

    private Drills() {}

    /** A trap whose formula is worked out from left to right. Keeps its {@code value}. */
    public static void abacus(Yard yard, Creature target, String formula) {
        List<String> words = new Cutter().cut(formula);
        if (!String.join(" ", words).matches("[1-9][0-9]*( [-+*/] [1-9][0-9]*)*")) {
            throw new IllegalArgumentException("the abacus takes only numbers above zero, with signs between them");
        }
        yard.say("The trap says: " + formula);
        double value = new Abacus().work(words);
        yard.keep("value", value);
        strike(yard, target, value);
    }

    /** Builds one tree from postfix tokens, and strikes each creature but the player for its value there. */
    public static void subdue(Yard yard, String... tokens) {
        Formula tree = new Postfix().read(new Cutter().cut(String.join(" ", tokens)));
        yard.say("Your tree: " + Scribe.written(tree));
        for (Creature target : yard.course().world().roster().all()) {
            if (target.kind() != Kind.PLAYER) {
                strike(yard, target, tree.evaluate(Map.of("health", target.health())));
            }
        }
    }

    /** A blow is whole and never negative, whatever the formula comes to. */
    private static void strike(Yard yard, Creature target, double value) {
        int blow = (int) Math.max(0, value);
        yard.tick(PAUSE_TICKS);
        yard.hit(target, blow);
        String who = target.kind() == Kind.PLAYER ? "you" : target.name();
        yard.say("A blow of " + blow + " leaves " + who + " with " + target.health() + " health.");
        yard.tick(PAUSE_TICKS);
    }

    /** Prints the tokens, and keeps their {@code count}. */
    public static void tokens(Yard yard, String formula) {
        List<String> tokens = new Cutter().cut(formula);
        yard.say("Text:   " + formula);
        yard.say("Tokens: " + tokens.stream().map(token -> "[" + token + "]").collect(Collectors.joining(" ")));
        yard.keep("count", tokens.size());
    }

    /** Prints the tree, a node a line. */
    public static void tree(Yard yard, String formula) {
        Scribe.outline(new Infix(new Cutter().cut(formula)).read()).forEach(yard::say);
    }

    /** Prints the tree in brackets with its value, and keeps the {@code value}. */
    public static void value(Yard yard, String formula) {
        Formula tree = new Infix(new Cutter().cut(formula)).read();
        double value = tree.evaluate(Map.of());
        yard.keep("value", value);
        yard.say(Scribe.written(tree) + " is " + Scribe.shown(value));
    }

    /** Builds one tree, and evaluates it for each three numbers as {@code w}, {@code x} and {@code z}. */
    public static void postfix(Yard yard, String formula, int... numbers) {
        if (numbers.length % 3 != 0) {
            throw new IllegalArgumentException("the numbers come in threes: w, x and z");
        }
        Formula tree = new Postfix().read(new Cutter().cut(formula));
        yard.say("The tree: " + Scribe.written(tree));
        for (int i = 0; i < numbers.length; i += 3) {
            int w = numbers[i];
            int x = numbers[i + 1];
            int z = numbers[i + 2];
            double value = tree.evaluate(Map.of("w", w, "x", x, "z", z));
            yard.say("With w = " + w + ", x = " + x + ", z = " + z + " it is " + Scribe.shown(value));
        }
    }
}
