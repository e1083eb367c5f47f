package patternkeep.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static patternkeep.script.TestScripts.errorOf;
import static patternkeep.script.TestScripts.outputOf;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.script.parser.StatementTable;
import patternkeep.script.runtime.ExpectationFailedException;

class MacrosTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            macro m|let a = 4|hit h a|end|print h.health|do m|do M|print h.health|print a => 100|92|4
            macro m|print 1|end|macro m|print 2|end|do m => 2
            macro m|require h.health < 50|print 1|otherwise|print 2|end|do m => 2
            macro m|hit h 100|ensure h.alive|otherwise|print h.health|end|do m => 100
            let a = 1|macro m|let a = 2|hit h 5|hit x 1|otherwise|end|do m|print a|print h.health => 1|100
            macro m|require h.shields < 5|shield h 1|do m|otherwise|end|do m|print h.shields => 5
            macro m|hit h 1|end|bind g do m|press g|press g|print h.health|tick 9|print h.health => 100|99
            macro m|hit h 1|end|bind space do m|tap space|tap space|print h.health|print h.stance => 98|standing
            macro m|hit h 1|end|bind space do m|unbind space|tap space|print h.stance => jumping
            macro m|hit h 1|end|bind g do m|bind g jump|tap g|print h.health|print h.stance => 100|jumping
            macro m|hit h 1|end|bind g do m|forget m|tap g|macros|print h.health => 100
            macro m|hit h 1|end|bind g do m|macros => macro m|hit h 1|end|bind g do m
            """)
    void aMacroRunsAsOneCommand(String script, String output) {
        assertThat(outputOf("spawn player h|" + script)).isEqualTo(output);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            macro m|print 1 => t:1:7: the macro 'm' has no 'end'
            end => t:1:1: 'end' belongs in a macro
            macro m|macro n => t:2:1: 'macro' is not allowed in a macro; close 'm' with 'end'
            macro m|undo|end => t:2:1: 'undo' is not allowed in a macro
            macro m|bind g do m|end => t:2:1: a macro cannot put a macro on a key
            macro m|tick|require true|end => t:3:1: 'require' comes first
            macro m|ensure true|tick|end => t:3:1: only 'ensure', 'otherwise' and 'end'
            macro m|otherwise|otherwise|end => t:3:1: 'otherwise' cannot follow
            macro heal|end|do hael => t:3:4: unknown macro 'hael'; did you mean 'heal'?
            bind g do m => t:1:11: unknown macro 'm'
            unbind g => t:1:8: no macro is on 'g'
            macro a|print 1/0|end|macro b|do a|end|do b => t:2:8: division by zero (in macro 'a', line 2, from macro 'b', line 5)
            macro m|do m|do m|otherwise|do m|end|do m => t:2:4: this is over the limit of 64 macros within macros
            macro m|release g|tap g|end|bind g do m|tap g => t:3:5: this is over the limit of 64 macros
            """)
    void anErrorNamesItsPosition(String script, String message) {
        assertThat(errorOf(script)).startsWith(message);
    }

    @Test
    void aConditionFailsAsAnExpectationDoes() {
        assertThatThrownBy(() -> outputOf("macro m|require 1 > 2|end|do m"))
                .isInstanceOf(ExpectationFailedException.class)
                .hasMessage("t:2:9: expected '1 > 2', but found 1 > 2 (in macro 'm', line 2)");
    }

    @Test
    void macrosThatMultiplyAreStopped() {
        String doubling = IntStream.range(1, 20)
                .mapToObj(i -> "macro m" + i + "|" + ("do m" + (i - 1) + "|").repeat(2) + "otherwise|end|")
                .collect(Collectors.joining());
        FakeConsoleHost host = FakeConsoleHost.inArena();
        assertThat(host.enter("macro m0|end|" + doubling + "do m19")).contains("2,000 statements run by macros");
        assertThat(errorOf("macro m0|print 1/0 " + "#".repeat(100_000) + "|otherwise|end|" + doubling + "do m19"))
                .contains("steps of work");
    }

    @Test
    void explainPrintsEveryEventOfTheChain() {
        String macros = "macro a|require false|otherwise|end|macro b|print 1/0|otherwise|end|macro c|do a|do b|end|";
        assertThat(outputOf(macros + "explain c|do c").split("\\|"))
                .extracting(String::strip)
                .containsExactly(
                        "c begins",
                        "'do a' begins",
                        "a begins",
                        "'require false' begins",
                        "a is broken off: a condition does not hold",
                        "'do a' ends",
                        "'do b' begins",
                        "b begins",
                        "'print 1/0' begins",
                        "b is stopped: a statement failed",
                        "'do b' ends",
                        "c ends");
    }

    @Test
    void helpAndTheManualCoverEveryStatement() throws IOException {
        String manual = Files.readString(TestScripts.SHIPPED.resolve("../../docs/learning/console.md"));
        for (String word : StatementTable.words()) {
            assertThat(outputOf("help")).contains(word);
            assertThat(outputOf("help " + word)).startsWith(word);
            assertThat(manual).containsPattern("`" + word + "[ `]");
        }
        assertThat(outputOf("help properties|help inputs|help actions")).contains("lastshot", "pad-a", "swap-modes");
    }
}
