package patternkeep.learn.examples.interpreter;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.script.lesson.DrillContext;

/** What the lesson's pages run. */
public final class InterpreterDrills {
    private static final int PAUSE_TICKS = 25;

    private InterpreterDrills() {}

    /** A trap whose formula is worked out from left to right. Keeps its {@code value}. */
    public static void abacus(DrillContext yard, Creature target, String formula) {
        List<String> words = new FormulaLexer().tokenize(formula);
        if (!String.join(" ", words).matches("[1-9][0-9]*( [-+*/] [1-9][0-9]*)*")) {
            throw new IllegalArgumentException("the abacus takes only numbers above zero, with signs between them");
        }
        yard.print("The trap says: " + formula);
        double value = new LeftToRightCalculator().calculate(words);
        yard.setVariable("value", value);
        strike(yard, target, value);
    }

    /** Builds one tree from postfix tokens, and strikes each creature but the player for its value there. */
    public static void subdue(DrillContext yard, String... tokens) {
        FormulaNode tree = new PostfixParser().parse(new FormulaLexer().tokenize(String.join(" ", tokens)));
        yard.print("Your tree: " + FormulaPrinter.withBrackets(tree));
        for (Creature target : yard.levelRunner().world().roster().all()) {
            if (target.kind() != CreatureKind.PLAYER) {
                strike(yard, target, tree.evaluate(Map.of("health", target.health())));
            }
        }
    }

    /** A blow is whole and never negative, whatever the formula comes to. */
    private static void strike(DrillContext yard, Creature target, double value) {
        int blow = (int) Math.max(0, value);
        yard.tick(PAUSE_TICKS);
        yard.hit(target, blow);
        String who = target.kind() == CreatureKind.PLAYER ? "you" : target.name();
        yard.print("A blow of " + blow + " leaves " + who + " with " + target.health() + " health.");
        yard.tick(PAUSE_TICKS);
    }

    /** Prints the tokens, and keeps their {@code count}. */
    public static void tokens(DrillContext yard, String formula) {
        List<String> tokens = new FormulaLexer().tokenize(formula);
        yard.print("Text:   " + formula);
        yard.print("Tokens: " + tokens.stream().map(token -> "[" + token + "]").collect(Collectors.joining(" ")));
        yard.setVariable("count", tokens.size());
    }

    /** Prints the tree, a node a line. */
    public static void tree(DrillContext yard, String formula) {
        FormulaPrinter.outline(new InfixParser(new FormulaLexer().tokenize(formula)).parse())
                .forEach(yard::print);
    }

    /** Prints the tree in brackets with its value, and keeps the {@code value}. */
    public static void value(DrillContext yard, String formula) {
        FormulaNode tree = new InfixParser(new FormulaLexer().tokenize(formula)).parse();
        double value = tree.evaluate(Map.of());
        yard.setVariable("value", value);
        yard.print(FormulaPrinter.withBrackets(tree) + " is " + FormulaPrinter.formatNumber(value));
    }

    /** Builds one tree, and evaluates it for each three numbers as {@code w}, {@code x} and {@code z}. */
    public static void postfix(DrillContext yard, String formula, int... numbers) {
        if (numbers.length % 3 != 0) {
            throw new IllegalArgumentException("the numbers come in threes: w, x and z");
        }
        FormulaNode tree = new PostfixParser().parse(new FormulaLexer().tokenize(formula));
        yard.print("The tree: " + FormulaPrinter.withBrackets(tree));
        for (int i = 0; i < numbers.length; i += 3) {
            int w = numbers[i];
            int x = numbers[i + 1];
            int z = numbers[i + 2];
            double value = tree.evaluate(Map.of("w", w, "x", x, "z", z));
            yard.print("With w = " + w + ", x = " + x + ", z = " + z + " it is " + FormulaPrinter.formatNumber(value));
        }
    }
}
