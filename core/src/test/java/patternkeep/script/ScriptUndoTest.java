package patternkeep.script;

import static org.assertj.core.api.Assertions.assertThat;
import static patternkeep.script.TestScripts.errorOf;
import static patternkeep.script.TestScripts.outputOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptUndoTest {
    private static final List<String> STATEMENTS = List.of(
            "hit hero 7",
            "hit hero 0",
            "hit grik 9",
            "spawn goblin grik x=4",
            "spawn shaman snag x=6",
            "behave grik chase",
            "shield hero 30",
            "shield hero 50 as ward",
            "reorder ward 2",
            "remove ward",
            "modify hero double-attack as rage",
            "remove rage",
            "watch hero light",
            "move hero 6 0",
            "powerplay hero 0.1",
            "levelup hero",
            "equip hero wand",
            "assign primary nova",
            "press d",
            "release d",
            "press j",
            "tap space",
            "tick 9",
            "tap g",
            "do mixed",
            "do doomed",
            "do saved",
            "undo",
            "undo",
            "redo");
    private static final String SET_UP = "spawn player hero|let n = 0"
            + "|macro mixed|hit hero 1|tick 2|shield hero 10|press a|end|bind g do mixed"
            + "|macro doomed|let n = n + 1|spawn bot extra|bind z jump|tap k|hit hero 5|hit nobody 1|end"
            + "|macro saved|do doomed|otherwise|hit hero 2|end";
    /** Shows what a checksum cannot: names, variables, bindings, and held or waiting input. */
    private static final String PROBE = "list|print n|tap z|tick 5|print world.checksum";

    private static List<String> stream(long seed) {
        return new Random(seed)
                .ints(25, 0, STATEMENTS.size())
                .mapToObj(STATEMENTS::get)
                .toList();
    }

    private static FakeConsoleHost after(long seed) {
        FakeConsoleHost host = FakeConsoleHost.inArena();
        host.enter(SET_UP);
        stream(seed).forEach(host::enter);
        return host;
    }

    @Property(tries = 30, seed = "1")
    void undoThenRedoIsTheIdentity(@ForAll long seed) {
        FakeConsoleHost host = after(seed);
        int undone = 0;
        while (undone <= Math.floorMod(seed, 6) && !host.enter("undo").equals("nothing to undo")) {
            undone++;
        }
        host.enter("redo|".repeat(undone));
        assertThat(host.enter(PROBE)).isEqualTo(after(seed).enter(PROBE));
    }

    @Property(tries = 30, seed = "2")
    void aFailedStatementOrMacroChangesNothingAndNorDoesUndoingIt(@ForAll long seed) {
        FakeConsoleHost host = after(seed);
        assertThat(host.enter("do doomed")).contains("in macro 'doomed'");
        host.enter("shield hero 101 as broken");
        assertThat(host.enter("undo")).contains("failed, so it left nothing to undo");
        assertThat(host.enter(PROBE)).isEqualTo(after(seed).enter(PROBE));
    }

    @Property(tries = 30, seed = "3")
    void theHostIsToldEnoughToRecordEveryChange(@ForAll long seed) {
        FakeConsoleHost host = after(seed);
        assertThat(host.replica.world().save().checksum()).isEqualTo(host.checksum());
    }

    @Property(tries = 10, seed = "4")
    void aScriptThatSkipsSnapshotsUndoesAsTheConsoleDoes(@ForAll long seed) {
        List<String> valid = new ArrayList<>(List.of(SET_UP));
        for (String statement : stream(seed)) {
            FakeConsoleHost trial = FakeConsoleHost.inArena();
            if (trial.console.enter((String.join("|", valid) + "|" + statement).replace('|', '\n'))) {
                valid.add(statement);
            }
        }
        FakeConsoleHost host = FakeConsoleHost.inArena();
        host.enter(String.join("|", valid));
        assertThat(outputOf(String.join("|", valid) + "|" + PROBE)).isEqualTo(host.enter(PROBE));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            hit h 10|hit h 0|tick 0|let a = 1|bind x jump|undo|print h.health|print a => 100|1
            hit h 10|undo|redo|redo|print h.health => 90
            hit h 10|undo|hit h 1|redo|print h.health => 99
            hit h 10|undo|hit h 0|redo|print h.health => 90
            undo|undo|spawn bot h|print h.weapon => none
            shield h 30 as s|remove s|undo|remove s|print h.shields => 0
            press d|tick 30|undo|tick 30|print h.x > 1 => true
            hit h 1|press d|undo|tick 30|print h.x => 0
            hit h 1|bind x jump|undo|tap x|print h.stance => jumping
            macro m|hit h 10|tick 5|hit h 10|end|do m|undo|print h.health|print world.tick => 100|0
            """)
    void undoTakesBackTheLastChangeWithItsNamesAndInput(String script, String output) {
        assertThat(outputOf("spawn player h|" + script)).isEqualTo(output);
    }

    @Test
    void aStatementThatNoUndoCanReachCostsNoSnapshot() {
        assertThat(outputOf(TestScripts.numbered(2_000, "spawn bot b@") + "hit b0 5|undo|print b0.health"))
                .isEqualTo("100");
    }

    @Test
    void undoReportsItsLimit() {
        assertThat(errorOf("spawn bot b|" + "move b 1 0|".repeat(10_001) + "undo|".repeat(10_001)))
                .startsWith("t:20003:1: older steps cannot be undone");
    }
}
