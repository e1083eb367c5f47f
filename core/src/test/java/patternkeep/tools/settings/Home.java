package patternkeep.tools.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;
import patternkeep.tools.storage.AtomicFile;

/** A per-user folder, and the notices that its settings file has given. */
record Home(Path folder, List<String> notices) {
    Home(Path folder) {
        this(folder, new CopyOnWriteArrayList<>());
    }

    Path file() {
        return folder.resolve("settings.toml");
    }

    Path kept(int number) {
        return folder.resolve("settings.toml.kept-" + number);
    }

    SettingsFile open() {
        return open(AtomicFile::write);
    }

    SettingsFile open(Disk disk) {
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
            file.update(file.current().with(Dial.MUSIC_VOLUME, 0));
        }
    }

    static List<String> row(Settings settings, Action action) {
        return row(settings.controls(), action);
    }

    static List<String> row(ControlScheme scheme, Action action) {
        return scheme.inputsOf(action).stream().map(Input::name).toList();
    }

    static String sample() throws IOException {
        try (InputStream in = Home.class.getResourceAsStream("/settings/version-1.toml")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
