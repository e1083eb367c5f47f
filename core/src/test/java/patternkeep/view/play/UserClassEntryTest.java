package patternkeep.view.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.script.FakeConsoleHost;
import patternkeep.script.GameConsole;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.SourceFile;
import patternkeep.usercode.UserCodeCompiler;

class UserClassEntryTest {
    @Test
    void theStatementsOfEachExampleUseItAndTakeItOffAgain() {
        List<SourceFile> examples = SourceFile.find(Path.of("src/test/java/outside")).stream()
                .map(SourceFile::read)
                .toList();
        CompiledUserCode code = UserCodeCompiler.compile(examples);
        code.install();
        try {
            List<UserClassEntry> entries = UserClassEntry.allOf(code);
            assertThat(entries).map(UserClassEntry::family).containsExactlyInAnyOrder(ParticipantFamily.values());
            assertThat(entries)
                    .allSatisfy(entry -> assertThat(entry.family().pattern()).isNotNull());
            assertThat(entries)
                    .filteredOn(entry -> !entry.neededArguments().isEmpty())
                    .map(UserClassEntry::name)
                    .contains("Dash")
                    .doesNotContain("FirstHitIgnored");
            assertThat(entries)
                    .filteredOn(
                            entry -> entry.neededArguments().isEmpty() && entry.family() != ParticipantFamily.OPERATOR)
                    .filteredOn(UserClassEntryTest::staysUntilItIsRemoved)
                    .map(UserClassEntry::name)
                    .contains("Crossbow", "ExplorerBonus", "FirstHitIgnored", "Pacing", "Sharp", "ZigZagShot")
                    .doesNotContain("Polish", "Hovering");
        } finally {
            CompiledUserCode.none().install();
        }
    }

    private static boolean staysUntilItIsRemoved(UserClassEntry entry) {
        LevelRunner level = FakeConsoleHost.level();
        entry.useStatements(level.world(), creature -> true).forEach(line -> GameConsole.runOnce(level, line));
        List<String> removals = entry.removeStatements(level.world());
        removals.forEach(line -> GameConsole.runOnce(level, line));
        assertThat(entry.removeStatements(level.world())).isEmpty();
        return !removals.isEmpty();
    }
}
