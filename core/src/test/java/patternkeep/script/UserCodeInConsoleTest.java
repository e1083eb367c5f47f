package patternkeep.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.script.runtime.MacroLibrary;

class UserCodeInConsoleTest {
    private final MacroLibrary macros = MacroLibrary.inMemory();
    private final FakeConsoleHost host = new FakeConsoleHost(FakeConsoleHost.level(), macros);

    @Test
    void aMacroThatRunsAwayNamesTheJavaLineAndChangesNothing() {
        String source = "class Stuck extends Shield { public int absorb(int damage) {\nwhile (true) {} } }";
        try (InstalledUserClasses ignored = new InstalledUserClasses(List.of(source))) {
            host.enter("macro poke|use player Stuck|hit player 5|end");
            String before = host.checksum();

            assertThat(host.enter("do poke")).startsWith("Stuck.java:2:1: the code ran more than");
            assertThat(host.checksum()).isEqualTo(before);
        }
    }

    @Test
    void aMacroUsesTheReloadedClassAndSaysWhenItIsGone() {
        try (InstalledUserClasses ignored = new InstalledUserClasses(List.of(shieldThatPassesOn(1)))) {
            host.enter("macro wear|use player Fixed|end");
        }
        try (InstalledUserClasses ignored = new InstalledUserClasses(List.of(shieldThatPassesOn(7)))) {
            MacroReparser.parseAgain(macros);
            assertThat(host.enter("do wear|hit player 50|print player.health|remove shield6"))
                    .isEqualTo("93");
        }
        MacroReparser.parseAgain(macros);
        assertThat(host.enter("do wear")).startsWith("unknown class 'Fixed'");
    }

    @Test
    void undoDoesNotReachAWorldWithAnOldClass() {
        try (InstalledUserClasses ignored = new InstalledUserClasses(List.of(shieldThatPassesOn(1)))) {
            host.enter("use player Fixed as mine|remove mine");
        }
        host.console.forgetOldClasses();

        assertThat(host.enter("undo")).contains("it cannot be undone");
    }

    private static String shieldThatPassesOn(int damage) {
        return "class Fixed extends Shield { public int absorb(int damage) { return next().absorb(" + damage + "); } }";
    }
}
