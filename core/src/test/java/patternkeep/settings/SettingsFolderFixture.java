package patternkeep.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import patternkeep.input.InputAction;
import patternkeep.input.KeyOrButton;
import patternkeep.io.AtomicFileWriter;

/** A per-user folder for a test, and the notices that its settings file has sent. */
record SettingsFolderFixture(Path folder, List<String> notices) {
    SettingsFolderFixture(Path folder) {
        this(folder, new CopyOnWriteArrayList<>());
    }

    Path file() {
        return folder.resolve("settings.toml");
    }

    Path backup(int number) {
        return folder.resolve("settings.toml.kept-" + number);
    }

    SettingsFile open() {
        return open(AtomicFileWriter::write);
    }

    SettingsFile open(SettingsFileStore.Disk disk) {
        return new SettingsFile(folder, notice -> notices.add(notice.replace(file().toString(), "FILE")), disk);
    }

    Settings load() {
        try (SettingsFile file = open()) {
            return file.current();
        }
    }

    Settings load(String text) throws IOException {
        Files.writeString(file(), text);
        return load();
    }

    /** Starts the game, turns the music off and quits. */
    void muteMusic() {
        try (SettingsFile file = open()) {
            file.update(file.current().with(NumberSetting.MUSIC_VOLUME, 0));
        }
    }

    static List<String> inputNames(Settings settings, InputAction action) {
        return inputNames(settings.controls(), action);
    }

    static List<String> inputNames(ControlScheme scheme, InputAction action) {
        return scheme.inputsOf(action).stream().map(KeyOrButton::name).toList();
    }

    static String sample() throws IOException {
        try (InputStream in = SettingsFolderFixture.class.getResourceAsStream("/settings/version-1.toml")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
