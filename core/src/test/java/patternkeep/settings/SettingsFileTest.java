package patternkeep.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.input.InputAction;
import patternkeep.input.KeyOrButton;
import patternkeep.io.AtomicFileWriter;

@Timeout(30)
class SettingsFileTest {
    private static final Settings MUTED = Settings.defaults().with(NumberSetting.MUSIC_VOLUME, 0);

    private final SettingsFolderFixture home;

    SettingsFileTest(@TempDir Path folder) {
        home = new SettingsFolderFixture(folder);
    }

    @Test
    void nothingIsWrittenBeforeTheFirstUpdate() throws IOException {
        SettingsFolderFixture fresh = new SettingsFolderFixture(home.folder().resolve("new/home"));
        assertThat(fresh.load()).isEqualTo(Settings.defaults());
        assertThat(home.folder()).isEmptyDirectory();
        home.load("\0");
        assertThat(home.folder().toFile().list()).containsExactly("settings.toml");
        fresh.muteMusic();
        assertThat(fresh.load()).isEqualTo(MUTED);
        assertThat(fresh.notices()).isEmpty();
    }

    @Test
    void anUnreadableFileIsBackedUpWithoutOverwritingAnEarlierBackup() throws IOException {
        List<String> files = List.of("PNG\0\1\2", "#".repeat(SettingsFileContents.MAX_BYTES + 1), "\n".repeat(9000));
        for (String text : files) {
            assertThat(home.load(text)).isEqualTo(Settings.defaults());
            home.muteMusic();
            assertThat(home.load()).isEqualTo(MUTED);
        }
        for (int number = 1; number <= files.size(); number++) {
            assertThat(Files.readString(home.backup(number))).isEqualTo(files.get(number - 1));
            assertThat(home.notices()).contains("FILE: the old file is kept as FILE.kept-" + number);
        }
    }

    @Test
    void aFolderWithTheFilesNameIsMovedToABackup() throws IOException {
        Files.createDirectories(home.file().resolve("inner"));
        home.muteMusic();
        assertThat(home.backup(1).resolve("inner")).isDirectory();
        assertThat(home.load()).isEqualTo(MUTED);
    }

    @Test
    void aSaveNeverExceedsTheLimitsForReading() throws IOException {
        home.load("#\n".repeat(SettingsFileContents.MAX_LINES));
        home.muteMusic();
        assertThat(home.load()).isEqualTo(MUTED);
        assertThat(home.backup(1)).exists();
    }

    @Test
    void aNewerFileIsUsedButNeverOverwritten() throws IOException {
        String text = "version = 2\n[audio]\nmusic-volume = 5\n";
        Files.writeString(home.file(), text);
        try (SettingsFile file = home.open()) {
            assertThat(file.current().get(NumberSetting.MUSIC_VOLUME)).isEqualTo(5);
            file.update(MUTED);
            assertThat(file.current()).isEqualTo(MUTED);
        }
        assertThat(home.file()).hasContent(text);
        assertThat(home.notices())
                .containsExactly("FILE:1:1: this file is from a newer game (version 2); changes will not be saved");
    }

    @Test
    void aNewerFileThatArrivesDuringPlayIsNotOverwrittenEither() throws IOException {
        try (SettingsFile file = home.open()) {
            Files.writeString(home.file(), "version = 2");
            file.update(MUTED);
        }
        assertThat(home.file()).hasContent("version = 2");
    }

    @Test
    void anEditDuringPlayIsKeptByLaterSaves() throws IOException {
        SettingsFileStore saver = saver(AtomicFileWriter::write);
        Files.writeString(home.file(), "[display]\ntext-size = 150");
        saver.save(MUTED);
        saver.save(MUTED.with(BooleanSetting.VSYNC, false));
        assertThat(home.load())
                .isEqualTo(MUTED.with(BooleanSetting.VSYNC, false).with(NumberSetting.TEXT_SIZE, 150));
        assertThat(home.notices()).singleElement().asString().contains("edited while the game was running");
    }

    @ParameterizedTest
    @ValueSource(strings = {"audio.music-volume = 35", "controls.dive = 'z'"})
    void anEditThatThePlayerOverridesIsBackedUp(String edit) throws IOException {
        Settings wanted = MUTED.withControls(MUTED.controls().with(InputAction.JUMP, List.of(new KeyOrButton("z"))));
        try (SettingsFile file = home.open()) {
            Files.writeString(home.file(), edit);
            file.update(wanted);
        }
        assertThat(home.load().get(NumberSetting.MUSIC_VOLUME)).isZero();
        assertThat(SettingsFolderFixture.inputNames(home.load(), InputAction.JUMP))
                .containsExactly("z");
        assertThat(home.backup(1)).hasContent(edit);
    }

    @Test
    void aFileDeletedDuringPlayIsWrittenAgainWithAllSettings() throws IOException {
        Settings large = home.load("display.text-size = 200");
        try (SettingsFile file = home.open()) {
            Files.delete(home.file());
            file.update(large.with(NumberSetting.MUSIC_VOLUME, 0));
        }
        assertThat(home.load()).isEqualTo(large.with(NumberSetting.MUSIC_VOLUME, 0));
    }

    @Test
    void aFullDiskGivesOneNoticeAndOneCopyAndIsTriedAgain() throws IOException {
        Files.writeString(home.file(), "oops");
        AtomicBoolean full = new AtomicBoolean(true);
        SettingsFileStore saver = saver((path, bytes) -> {
            if (full.get()) {
                throw new IOException("No space left on device");
            }
            AtomicFileWriter.write(path, bytes);
        });
        saver.save(MUTED.with(BooleanSetting.VSYNC, false));
        saver.save(MUTED);
        assertThat(home.file()).hasContent("oops");
        assertThat(home.backup(2)).doesNotExist();
        assertThat(home.notices())
                .filteredOn(notice -> notice.contains("cannot save: No space left"))
                .hasSize(1);
        full.set(false);
        saver.retryIfFailed(MUTED);
        assertThat(home.load()).isEqualTo(MUTED);
    }

    @Test
    void aHomeThatIsAFileGivesANoticeAndARunningGame() throws IOException {
        SettingsFolderFixture blocked =
                new SettingsFolderFixture(Files.writeString(home.folder().resolve("home"), "mine"));
        try (SettingsFile file = blocked.open()) {
            file.update(MUTED);
            assertThat(file.current()).isEqualTo(MUTED);
        }
        assertThat(blocked.notices())
                .filteredOn(notice -> notice.startsWith("FILE: cannot save"))
                .hasSize(1);
        assertThat(blocked.folder()).hasContent("mine");
    }

    @Test
    void updatesNeverWaitForTheDiskAndTheLatestWins() {
        Semaphore started = new Semaphore(0);
        Semaphore mayFinish = new Semaphore(0);
        try (SettingsFile file = home.open((path, bytes) -> {
            started.release();
            mayFinish.acquireUninterruptibly();
            AtomicFileWriter.write(path, bytes);
        })) {
            file.update(Settings.defaults());
            started.acquireUninterruptibly();
            for (int volume = 100; volume >= 0; volume--) {
                file.update(file.current().with(NumberSetting.MUSIC_VOLUME, volume));
            }
            mayFinish.release(200);
        }
        assertThat(started.availablePermits()).as("saves after the first").isEqualTo(1);
        assertThat(home.load()).isEqualTo(MUTED);
    }

    @Test
    void aClosedFileStillHoldsSettingsButSavesNone() {
        SettingsFile file = home.open();
        file.close();
        file.update(MUTED);
        file.close();
        assertThat(file.current()).isEqualTo(MUTED);
        assertThat(home.file()).doesNotExist();
    }

    /** Saves on the test's own thread, so that each save is over before the next step. */
    private SettingsFileStore saver(SettingsFileStore.Disk disk) {
        return new SettingsFileStore(home.file(), disk, home.notices()::add);
    }
}
