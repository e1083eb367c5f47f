package patternkeep.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.campaign.summary.FoundItemCount;
import patternkeep.campaign.summary.LevelSummary;
import patternkeep.campaign.summary.RecordEligibility;
import patternkeep.replay.format.FighterHistory;

class HighScoreFileTest {
    private static final String VERSION_1 = """
            version = 1

            [level.1]
            won = true
            seconds = 83.38
            points = 640
            relics = 1
            """;
    private static final LevelHighScore OF_VERSION_1 =
            new LevelHighScore(OptionalInt.of(5003), OptionalLong.of(640), 1);

    private final List<String> notices = new ArrayList<>();
    private final Path home;
    private final Path file;

    HighScoreFileTest(@TempDir Path home) {
        this.home = home;
        this.file = home.resolve("records.toml");
    }

    private HighScoreFile start() {
        HighScoreFile records = new HighScoreFile(home, notices::add);
        records.load();
        return records;
    }

    private static LevelSummary win(int steps, long points, boolean usedConsole) {
        return new LevelSummary(
                steps,
                points,
                new FoundItemCount(0, 0),
                new FoundItemCount(1, 2),
                0,
                new RecordEligibility(FighterHistory.CLEAN, usedConsole, false, false),
                Map.of(),
                Optional.empty());
    }

    @Test
    void aWinIsWrittenPlainlyAndUnlocksTheNextLevelOnly() {
        start().recordWin(1, win(5003, 640, false));

        assertThat(file).hasContent(VERSION_1);
        assertThat(IntStream.rangeClosed(1, 7).filter(start()::isUnlocked)).containsExactly(1, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aVersionOneFileLoadsHoweverItWasSaved(String charset) throws IOException {
        Files.writeString(
                file, "\uFEFF" + VERSION_1.replace("\n", "\r\n").replace("points", "Points"), Charset.forName(charset));

        assertThat(start().highScoreOf(1)).isEqualTo(OF_VERSION_1);
        assertThat(notices).isEmpty();
    }

    @Test
    void eachRecordStandsByItselfAndTwoGamesAtOnceLoseNone() {
        HighScoreFile first = start();
        HighScoreFile second = start();
        first.recordWin(1, win(5003, 100, false));
        HighScoreFile.Update update = second.recordWin(1, win(6000, 640, false));

        assertThat(List.of(update.isFastest(), update.hasMostPoints(), update.hasMostRelics()))
                .containsExactly(false, true, false);
        assertThat(start().highScoreOf(1)).isEqualTo(OF_VERSION_1);
    }

    @Test
    void aChangedPlayUnlocksButSetsNoRecord() {
        start().recordWin(1, win(1, 9999, true));

        assertThat(start().isUnlocked(2)).isTrue();
        assertThat(start().highScoreOf(1)).isEqualTo(LevelHighScore.NONE);
    }

    @Test
    void aBadValueIsNamedAndTheFileKeptAsideWhileItsValidLinesCount() throws IOException {
        String bad = VERSION_1 + "[level.2]\nseconds = -3\n";
        Files.writeString(file, bad);
        start().recordWin(3, win(60, 1, false));

        assertThat(notices.get(0)).contains("records.toml:9:1: ", "level.2.seconds");
        assertThat(home.resolve("records.toml.kept-1")).hasContent(bad);
        assertThat(start().highScoreOf(1)).isEqualTo(OF_VERSION_1);
    }

    @Test
    void aNewerFileIsNeverWritten() throws IOException {
        String newer = VERSION_1.replace("version = 1", "version = 2");
        Files.writeString(file, newer);
        HighScoreFile records = start();
        records.recordWin(2, win(60, 1, false));

        assertThat(file).hasContent(newer);
        assertThat(records.isUnlocked(3)).isTrue();
        assertThat(notices).singleElement().asString().contains("newer");
    }
}
