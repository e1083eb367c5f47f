package patternkeep.script.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.io.BadInputException;
import patternkeep.registry.OutsideClassPath;
import patternkeep.rules.levels.SandboxLevelRunner;
import patternkeep.script.GameConsole;
import patternkeep.script.Script;
import patternkeep.script.operators.InfixOperator;
import patternkeep.script.operators.OperatorPrecedence;
import patternkeep.script.parser.WordCompletion;

class OutsideOperatorsTest {
    public static class Max implements InfixOperator {
        @Override
        public String symbol() {
            return "max";
        }

        @Override
        public double apply(double left, double right) {
            return Math.max(left, right);
        }
    }

    public static class Power implements InfixOperator {
        @Override
        public String symbol() {
            return "^";
        }

        @Override
        public OperatorPrecedence precedence() {
            return OperatorPrecedence.POWER;
        }

        @Override
        public double apply(double left, double right) {
            return Math.pow(left, right);
        }
    }

    public static class DoubleStar extends Power {
        @Override
        public String symbol() {
            return "**";
        }
    }

    /** Its word is also a key of {@code spawn}, and it has a precedence that an argument of {@code move} can use. */
    public static class WordX extends Power {
        @Override
        public String symbol() {
            return "X";
        }
    }

    /** Its word is also a kind of shield. */
    public static class WordFlat extends Max {
        @Override
        public String symbol() {
            return "flat";
        }
    }

    public static class SecondPlus extends Max {
        @Override
        public String symbol() {
            return "+";
        }
    }

    public static class DoubleMinus extends Max {
        @Override
        public String symbol() {
            return "--";
        }
    }

    private OutsideClassPath classPath;

    @BeforeEach
    void addOperators(@TempDir Path folder) throws IOException {
        classPath = OutsideClassPath.of(folder, Max.class, Power.class, DoubleStar.class, WordX.class, WordFlat.class);
    }

    @AfterEach
    void removeOperators() throws IOException {
        classPath.close();
    }

    @ParameterizedTest
    @ValueSource(classes = {SecondPlus.class, DoubleMinus.class})
    void aSymbolThatWouldChangeOldScriptsIsRefusedByName(Class<?> operator, @TempDir Path folder) throws IOException {
        try (OutsideClassPath unused = OutsideClassPath.of(folder, operator)) {
            assertThatThrownBy(() -> Script.parse("a.keep", "print 1 + 2"))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith(operator.getSimpleName() + ".java:1:1: an operator cannot have the symbol");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            print 7 max 9 => 9
            print 7 MAX -9 => 7
            print 7 max (2 * 4) == 8 => true
            print 7 max 2 * 4 + 1 => 9
            print 2 * 3^2 => 18
            print 2**3*2 => 16
            print 2 ^ 3 ^ 2 => 64
            print -2 ^ 2 => 4
            print 2 x 3 => 8
            spawn bot b|hit b 1 max b.health / 2|print b.health => 50
            spawn bot b|move b (2 x 3) 2 x 2|print b.x|print b.y => 8|4
            """)
    void anOutsideOperatorIsAppliedByItsPrecedence(String script, String output) {
        assertThat(outputOf(script)).isEqualTo(output);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            let max = 3|print max|print max max max + max => 3|6
            spawn bot max|hit max 1|print 1 max max.health => 99
            spawn bot b health=5 x=-2|print b.x => -2
            let x = 5|spawn bot b|move b 2 x -1|print b.x|print b.y => 2|4
            spawn bot b|shield b 3 flat|shield b 3 flat as s|hit b 10|print b.health => 96
            print "max" + "^" => max^
            print 1 + 2|print 2--3 => 3|5
            """)
    void anOutsideOperatorChangesNoOldScript(String script, String output) {
        assertThat(outputOf(script)).isEqualTo(output);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            print "a" max "b" => t:1:11: 'max' needs two numbers, but found the string 'a'
            print -1 ^ 0.5 => t:1:10: the result is not a number
            print 9 ^ 999 => t:1:9: overflow
            print 2 ^ => t:1:10: expected a value
            """)
    void anErrorPointsAtTheOperator(String script, String message) {
        assertThatThrownBy(() -> outputOf(script))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "and", "AS", "=", "<=", "*-", "(", "#", "a b", "2", "^^^^"})
    void aSymbolThatCouldChangeAnOldScriptOrCannotBeTypedIsInvalid(String symbol) {
        assertThat(OperatorTable.isValidSymbol(symbol)).isFalse();
    }

    @Test
    void anOutsideOperatorAndItsOperandAreCompleted() {
        GameConsole console = GameConsole.headless(new SandboxLevelRunner(0), message -> {});
        assertThat(console.complete("print 7 ma")).map(WordCompletion::line).containsExactly("print 7 max ");
        assertThat(console.complete("print 7 "))
                .map(WordCompletion::word)
                .contains("+", "^", "max", "==")
                .doesNotContain("--");
        assertThat(console.complete("print 7 max wor"))
                .map(WordCompletion::line)
                .containsExactly("print 7 max world.");
        assertThat(console.complete("print 7 ^ wor")).map(WordCompletion::line).containsExactly("print 7 ^ world.");
    }

    private static String outputOf(String script) {
        List<String> lines = new ArrayList<>();
        Script.parse("t", script.replace('|', '\n')).run(lines::add);
        return String.join("|", lines);
    }
}
