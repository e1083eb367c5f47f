package patternkeep.tools.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static patternkeep.tools.console.Scripts.fault;
import static patternkeep.tools.console.Scripts.printed;

import org.junit.jupiter.api.Test;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.levels.Arena;
import patternkeep.tools.text.UserFile;

class LimitsTest {
    private static final String TOO_MUCH_WORK = "steps of work";

    @Test
    void aFileHasAtMostOneMebibyte() {
        assertThat(printed("#".repeat(UserFile.MEBIBYTE))).isEmpty();
        assertThat(fault("#".repeat(UserFile.MEBIBYTE + 1))).startsWith("t:1:1: the file is larger");
    }

    @Test
    void nestingStopsAtAHundred() {
        assertThat(printed("print " + "(".repeat(100) + "1" + ")".repeat(100))).isEqualTo("1");
        assertThat(fault("print " + "(".repeat(50_000))).startsWith("t:1:107: ").contains("nesting");
        assertThat(fault("print " + "-".repeat(50_000))).contains("nesting");
        assertThat(fault("print " + "not ".repeat(50_000))).contains("nesting");
    }

    @Test
    void aFlatExpressionMayBeAsLongAsTheFile() {
        assertThat(printed("print 0" + "+(1)".repeat(50_000))).isEqualTo("50000");
        assertThat(printed("print true" + " and true".repeat(50_000))).isEqualTo("true");
    }

    @Test
    void wordsAndStringsHaveALongestLength() {
        assertThat(printed("let " + "a".repeat(64) + " = 1")).isEmpty();
        assertThat(fault("let " + "a".repeat(65) + " = 1"))
                .startsWith("t:1:5: ")
                .contains("in a word");
        assertThat(fault("print \"" + "a".repeat(10_001) + "\""))
                .startsWith("t:1:7: ")
                .contains("in a string");
        assertThat(fault("let s = \"a\"|" + "let s = s + s|".repeat(40)))
                .startsWith("t:15:11: ")
                .contains("in a string");
    }

    @Test
    void aScriptHasAMillionTicksInAll() {
        assertThat(fault("tick 1000001")).isEqualTo("t:1:6: this goes past the limit of 1,000,000 ticks in a script");
        assertThat(fault("spawn player h|tick 1000000|tap a"))
                .startsWith("t:3:5: ")
                .contains("ticks in a script");
    }

    @Test
    void creaturesShamansAndShieldsAreCounted() {
        assertThat(fault(Scripts.numbered(10_001, "spawn bot b@")))
                .startsWith("t:10001:11: ")
                .contains("creatures");
        assertThat(fault(Scripts.numbered(21, "spawn shaman s@")))
                .startsWith("t:21:14: ")
                .contains("shamans");
        assertThat(fault("spawn bot b|" + "shield b 1|".repeat(DamageChain.MOST_SHIELDS + 1)))
                .startsWith("t:1002:8: ")
                .contains("shields");
    }

    @Test
    void coordinatesStayWithinAMillionTiles() {
        assertThat(fault("spawn bot b y=-1000001")).startsWith("t:1:15: y must be");
        assertThat(fault("spawn bot b x=1000000|move b 1 0")).startsWith("t:2:8: x after the move must be");
    }

    @Test
    void ticksThatCostTooMuchAreRefusedBeforeTheFirstOfThem() {
        Context context = new Context(new Arena(0), line -> {});
        Script script = Script.parse("t", Scripts.numbered(100, "spawn bot b@").replace('|', '\n') + "tick 1000000");
        assertThatThrownBy(() -> script.execute(context))
                .hasMessageStartingWith("t:101:6: ")
                .hasMessageContaining(TOO_MUCH_WORK);
        assertThat(context.world().ticks()).isZero();
    }

    @Test
    void shamansAndObserversMakeTicksDearer() {
        assertThat(fault(Scripts.numbered(20, "spawn shaman s@") + "tick 300000"))
                .contains(TOO_MUCH_WORK);
        assertThat(fault("spawn bot b|" + "watch b light|".repeat(1000) + "tick 1000000"))
                .contains(TOO_MUCH_WORK);
    }

    @Test
    void shotsAmongManyModifiersAreWork() {
        String scene = "spawn player h|" + "modify h double-attack|".repeat(5000)
                + Scripts.numbered(1000, "spawn bot b@ x=99");
        assertThat(fault(scene + "press j|tick 1000")).contains(TOO_MUCH_WORK);
    }

    @Test
    void checksumsAndTextAreWork() {
        String crowd = Scripts.numbered(20, "spawn shaman s@") + Scripts.numbered(500, "spawn bot b@");
        assertThat(fault(crowd + "let c = world.checksum|".repeat(1000))).contains(TOO_MUCH_WORK);
        assertThat(fault("let s = \"" + "a".repeat(9000) + "\"|" + "let t = s + \"b\"|".repeat(5000)))
                .contains(TOO_MUCH_WORK);
    }
}
