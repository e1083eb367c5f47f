package patternkeep.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.io.AtomicFileWriter;

/** A per-user folder, and the notices that its settings file has given. */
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

    SettingsFile open(SettingsDisk disk) {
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

    /** A whole visit to the game, in which the player turns the music off. */
    void muteMusic() {
        try (SettingsFile file = open()) {
            file.update(file.current().with(NumberSetting.MUSIC_VOLUME, 0));
        }
    }

    static List<String> inputNames(Settings settings, InputAction action) {
        return inputNames(settings.controls(), action);
    }

    static List<String> inputNames(ControlScheme scheme, InputAction action) {
        return scheme.inputsOf(action).stream().map(Input::name).toList();
    }

    static String sample() throws IOException {
        try (InputStream in = SettingsFolderFixture.class.getResourceAsStream("/settings/version-1.toml")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
