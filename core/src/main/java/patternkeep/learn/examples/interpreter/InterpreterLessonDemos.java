package patternkeep.learn.examples.interpreter;

import static patternkeep.learn.examples.DrillSupport.enemies;
import static patternkeep.learn.examples.DrillSupport.require;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.script.lesson.DrillContext;

/** The methods that a lesson calls with {@code drill interpreter NAME}. */
public final class InterpreterLessonDemos {
    private static final int PAUSE_TICKS = 25;
    private static final FormulaLexer LEXER = new FormulaLexer();

    private InterpreterLessonDemos() {}

    /** Calculates a trap's formula from left to right. Sets {@code value}. */
    public static void abacus(DrillContext drill, Creature target, String formula) {
        List<String> words = LEXER.tokenize(formula);
        require(
                String.join(" ", words).matches("[1-9][0-9]*( [-+*/] [1-9][0-9]*)*"),
                "this calculator takes only numbers above zero, with operators between them");
        drill.print("The formula is: " + formula);
        double value = new LeftToRightCalculator().calculate(words);
        drill.setVariable("value", value);
        strike(drill, target, value);
    }

    /** Builds one tree from postfix tokens, and hits each creature but the player with its value for that creature. */
    public static void subdue(DrillContext drill, String... tokens) {
        FormulaNode tree = new PostfixParser().parse(LEXER.tokenize(String.join(" ", tokens)));
        drill.print("Your tree: " + FormulaPrinter.withBrackets(tree));
        for (Creature target : enemies(drill)) {
            strike(drill, target, tree.evaluate(Map.of("health", target.health())));
        }
    }

    /** Damage is a whole number and never negative, whatever the formula's value is. */
    private static void strike(DrillContext drill, Creature target, double value) {
        int damage = (int) Math.max(0, value);
        drill.tick(PAUSE_TICKS);
        drill.hit(target, damage);
        String who = target.kind() == CreatureKind.PLAYER ? "you" : target.name();
        drill.print("A hit of " + damage + " on " + who + ". Health left: " + target.health() + ".");
        drill.tick(PAUSE_TICKS);
    }

    /** Prints the tokens, and sets {@code count}. */
    public static void tokens(DrillContext drill, String formula) {
        List<String> tokens = LEXER.tokenize(formula);
        drill.print("Text:   " + formula);
        drill.print("Tokens: " + tokens.stream().map(token -> "[" + token + "]").collect(Collectors.joining(" ")));
        drill.setVariable("count", tokens.size());
    }

    /** Prints the tree, one node on each line. */
    public static void tree(DrillContext drill, String formula) {
        FormulaPrinter.outline(new InfixParser(LEXER.tokenize(formula)).parse()).forEach(drill::print);
    }

    /** Prints the tree in brackets with its value, and sets {@code value}. */
    public static void value(DrillContext drill, String formula) {
        FormulaNode tree = new InfixParser(LEXER.tokenize(formula)).parse();
        double value = tree.evaluate(Map.of());
        drill.setVariable("value", value);
        drill.print(FormulaPrinter.withBrackets(tree) + " is " + FormulaPrinter.formatNumber(value));
    }

    /** Builds one tree, and evaluates it for each three numbers as {@code w}, {@code x} and {@code z}. */
    public static void postfix(DrillContext drill, String formula, int... numbers) {
        require(numbers.length % 3 == 0, "the numbers come in threes: w, x and z");
        FormulaNode tree = new PostfixParser().parse(LEXER.tokenize(formula));
        drill.print("The tree: " + FormulaPrinter.withBrackets(tree));
        for (int i = 0; i < numbers.length; i += 3) {
            int w = numbers[i];
            int x = numbers[i + 1];
            int z = numbers[i + 2];
            double value = tree.evaluate(Map.of("w", w, "x", x, "z", z));
            drill.print("With w = " + w + ", x = " + x + ", z = " + z + " it is " + FormulaPrinter.formatNumber(value));
        }
    }
}
