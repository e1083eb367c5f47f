package patternkeep.learn.examples.memento;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.learn.examples.DrillRunner;

class CheckpointDrillsTest {
    private static final String[] ACTIONS = {"fight", "save", "first-rune", "restore", "second-rune", "restore", "gate"
    };

    @Test
    void theNaiveCheckpointWorksWhileOnlyHealthAndPositionChange() {
        assertThat(new DrillRunner("spawn player hero", "drill memento obvious-retry 40").value("hero.health"))
                .isEqualTo("60");
    }

    @ParameterizedTest
    @CsvSource({"obvious-retry, 0", "retry, 40"})
    void onlyASnapshotBringsTheShieldBack(String drill, String health) {
        DrillRunner run = new DrillRunner("spawn player hero", "shield hero 50", "drill memento " + drill + " 120");

        assertThat(run.value("hero.health")).isEqualTo(health);
    }

    @Test
    void aSnapshotKeepsEarlierWoundsAndNoLaterOnes() {
        assertThat(new DrillRunner("spawn player hero", "hit hero 10", "drill memento detour 15 200")
                        .value("hero.health"))
                .isEqualTo("90");
    }

    @Test
    void oneSnapshotWorksForBothRunes() {
        assertThat(raid(ACTIONS).value("through and runes == 2 and hero.health == 20"))
                .isEqualTo("true");
    }

    @Test
    void thePuzzleNeedsEveryAction() {
        for (int i = 0; i < ACTIONS.length; i++) {
            List<String> fewer = new ArrayList<>(List.of(ACTIONS));
            fewer.remove(i);

            assertThat(raid(fewer.toArray(String[]::new)).value("through"))
                    .as("%s", fewer)
                    .isEqualTo("false");
        }
    }

    @Test
    void aRestoreBringsTheGuardBackToo() {
        assertThat(raid("save", "fight", "first-rune", "restore", "second-rune").value("guard.alive and runes == 1"))
                .isEqualTo("true");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 119, 120, 125})
    void rewindReachesAnyTickExactly(int tick) {
        DrillRunner run = new DrillRunner("spawn player hero", "drill memento rewind 170 " + tick);

        assertThat(run.value("world.checksum")).isEqualTo(run.value("then"));
        assertThat(run.value("world.tick")).isEqualTo(Integer.toString(tick));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "retry 10 | no player",
                "rewind 10 10 | go back to one of them",
                "clerk 100 \"steal\" | ask for undo"
            })
    void badArgumentsAreRefusedWithAReason(String drill, String reason) {
        assertThatThrownBy(() -> new DrillRunner("drill memento " + drill)).hasMessageContaining(reason);
    }

    private static DrillRunner raid(String... deeds) {
        return new DrillRunner(
                "spawn player hero",
                "spawn goblin guard x=4",
                "drill memento furnish",
                "drill memento raid guard \"" + String.join("\" \"", deeds) + "\"");
    }
}
