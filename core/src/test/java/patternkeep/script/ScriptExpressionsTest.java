package patternkeep.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static patternkeep.script.TestScripts.outputOf;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.script.runtime.ExpectationFailedException;

class ScriptExpressionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            3 + 5 * 4 / 2; 13
            (13+4)-(12+1); 4
            10 - 3 - 2; 5
            16 / 4 / 2; 2
            7 / 2; 3.5
            2 - -3; 5
            -0; 0
            0 * -1; 0
            1 / 3; 0.333333333333333
            0.1 + 0.2; 0.3
            0.1 + 0.2 == 0.3; true
            0.1 + 0.2 > 0.3; false
            1 / 10000000; 0.0000001
            1000000 * 1000000; 1000000000000
            9007199254740991; 9007199254740991
            9007199254740991 > 9007199254740990; true
            1 < 2 and 2 <= 2 and 3 >= 3 and 1 != 2; true
            not 1 == 2; true
            true or false and false; true
            false and 1 / 0 == 1; false
            true or nobody.alive; true
            true == (1 < 2); true
            "a" == "A"; false
            "Ab" + "#c" # a comment; Ab#c
            "and"; and
            STANDING == "standing"; true
            """)
    void anExpressionPrintsItsValue(String expression, String value) {
        assertThat(outputOf("print " + expression)).isEqualTo(value);
    }

    @Test
    void aStringIsPrintedAsItIs() {
        assertThat(outputOf("print \"\\\"a\\\\ \t“é”\"")).isEqualTo("\"a\\ \t“é”");
    }

    @Test
    void namesMayUseAnyAlphabetCaseAndUnicodeForm() {
        assertThat(outputOf("let Герой = 1|let नमस्ते = 2|let café = 3|let 𠮷 = 4|print ГЕРОЙ+नमस्ते+CAFE\u0301+𠮷"))
                .isEqualTo("10");
    }

    @Test
    void tabsAndNonBreakingSpacesAreWhiteSpace() {
        assertThat(outputOf("\tprint\u00A01\u202F+\t2\u00A0")).isEqualTo("3");
    }

    @Test
    void aMinusBetweenNamesSubtracts() {
        assertThat(outputOf("let a = 5|let b = 2|print a-b")).isEqualTo("3");
    }

    @Test
    void aVariableHidesAWordOfTheGameAndCanBeSetAgain() {
        assertThat(outputOf("print wand|let wand = 1|let wand = wand + 1|print wand"))
                .isEqualTo("wand|2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            h.health == 60 + 4; 100 == 64
            h.stance == ducking; "standing" == "ducking"
            h.alive and h.level > 1; 1 > 1
            h.x > 1 or h.y > 2; 0 > 2
            not h.x == 0; not (0 == 0)
            h.strong; false
            """)
    void aFalseExpectationShowsBothSides(String condition, String found) {
        assertThatThrownBy(() -> outputOf("spawn player h|expect " + condition + " # why"))
                .isInstanceOf(ExpectationFailedException.class)
                .hasMessage("t:2:8: expected '" + condition + "', but found " + found);
    }
}
