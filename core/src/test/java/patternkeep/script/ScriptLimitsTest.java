package patternkeep.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static patternkeep.script.TestScripts.errorOf;
import static patternkeep.script.TestScripts.outputOf;

import org.junit.jupiter.api.Test;
import patternkeep.io.UserFileReader;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.levels.SandboxLevelRunner;
import patternkeep.script.runtime.ScriptContext;

class ScriptLimitsTest {
    private static final String TOO_MUCH_WORK = "steps of work";

    @Test
    void aFileHasAtMostOneMebibyte() {
        assertThat(outputOf("#".repeat(UserFileReader.MEBIBYTE))).isEmpty();
        assertThat(errorOf("#".repeat(UserFileReader.MEBIBYTE + 1))).startsWith("t:1:1: the file is larger");
    }

    @Test
    void nestingStopsAtAHundred() {
        assertThat(outputOf("print " + "(".repeat(100) + "1" + ")".repeat(100))).isEqualTo("1");
        assertThat(errorOf("print " + "(".repeat(50_000)))
                .startsWith("t:1:107: ")
                .contains("nesting");
        assertThat(errorOf("print " + "-".repeat(50_000))).contains("nesting");
        assertThat(errorOf("print " + "not ".repeat(50_000))).contains("nesting");
    }

    @Test
    void aFlatExpressionMayBeAsLongAsTheFile() {
        assertThat(outputOf("print 0" + "+(1)".repeat(50_000))).isEqualTo("50000");
        assertThat(outputOf("print true" + " and true".repeat(50_000))).isEqualTo("true");
    }

    @Test
    void wordsAndStringsHaveAMaximumLength() {
        assertThat(outputOf("let " + "a".repeat(64) + " = 1")).isEmpty();
        assertThat(errorOf("let " + "a".repeat(65) + " = 1"))
                .startsWith("t:1:5: ")
                .contains("in a word");
        assertThat(errorOf("print \"" + "a".repeat(10_001) + "\""))
                .startsWith("t:1:7: ")
                .contains("in a string");
        assertThat(errorOf("let s = \"a\"|" + "let s = s + s|".repeat(40)))
                .startsWith("t:15:11: ")
                .contains("in a string");
    }

    @Test
    void aScriptHasAMillionTicksInAll() {
        assertThat(errorOf("tick 1000001")).isEqualTo("t:1:6: this is over the limit of 1,000,000 ticks in a script");
        assertThat(errorOf("spawn player h|tick 1000000|tap a"))
                .startsWith("t:3:5: ")
                .contains("ticks in a script");
    }

    @Test
    void creaturesShamansAndShieldsAreCounted() {
        assertThat(errorOf(TestScripts.numbered(10_001, "spawn bot b@")))
                .startsWith("t:10001:11: ")
                .contains("creatures");
        assertThat(errorOf(TestScripts.numbered(21, "spawn shaman s@")))
                .startsWith("t:21:14: ")
                .contains("shamans");
        assertThat(errorOf("spawn bot b|" + "shield b 1|".repeat(DamageChain.MAX_SHIELDS + 1)))
                .startsWith("t:1002:8: ")
                .contains("shields");
    }

    @Test
    void coordinatesStayWithinAMillionTiles() {
        assertThat(errorOf("spawn bot b y=-1000001")).startsWith("t:1:15: y must be");
        assertThat(errorOf("spawn bot b x=1000000|move b 1 0")).startsWith("t:2:8: x after the move must be");
    }

    @Test
    void ticksThatCostTooMuchAreRefusedBeforeTheFirstOfThem() {
        ScriptContext context = new ScriptContext(new SandboxLevelRunner(0), line -> {});
        Script script =
                Script.parse("t", TestScripts.numbered(100, "spawn bot b@").replace('|', '\n') + "tick 1000000");
        assertThatThrownBy(() -> script.execute(context))
                .hasMessageStartingWith("t:101:6: ")
                .hasMessageContaining(TOO_MUCH_WORK);
        assertThat(context.world().ticks()).isZero();
    }

    @Test
    void shamansAndObserversMakeTicksCostMore() {
        assertThat(errorOf(TestScripts.numbered(20, "spawn shaman s@") + "tick 300000"))
                .contains(TOO_MUCH_WORK);
        assertThat(errorOf("spawn bot b|" + "watch b light|".repeat(1000) + "tick 1000000"))
                .contains(TOO_MUCH_WORK);
    }

    @Test
    void shotsAmongManyModifiersCountAsWork() {
        String scene = "spawn player h|" + "modify h double-attack|".repeat(5000)
                + TestScripts.numbered(1000, "spawn bot b@ x=99");
        assertThat(errorOf(scene + "press j|tick 1000")).contains(TOO_MUCH_WORK);
    }

    @Test
    void checksumsAndTextCountAsWork() {
        String crowd = TestScripts.numbered(20, "spawn shaman s@") + TestScripts.numbered(500, "spawn bot b@");
        assertThat(errorOf(crowd + "let c = world.checksum|".repeat(1000))).contains(TOO_MUCH_WORK);
        assertThat(errorOf("let s = \"" + "a".repeat(9000) + "\"|" + "let t = s + \"b\"|".repeat(5000)))
                .contains(TOO_MUCH_WORK);
    }
}
