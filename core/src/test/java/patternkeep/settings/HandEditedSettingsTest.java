package patternkeep.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import patternkeep.input.InputAction;

class HandEditedSettingsTest {
    private final SettingsFolderFixture home;

    HandEditedSettingsTest(@TempDir Path folder) {
        home = new SettingsFolderFixture(folder);
    }

    @Test
    void theFirstVersionOfTheFileStillLoads() throws IOException {
        Settings settings = home.load(SettingsFolderFixture.sample());
        assertThat(home.notices()).isEmpty();
        assertThat(KnownSettingsFileKeys.all())
                .filteredOn(field -> field.differs(settings, Settings.defaults()))
                .hasSizeGreaterThanOrEqualTo(40);
        assertThat(settings.toToml().lines().map(HandEditedSettingsTest::withoutComment))
                .containsAll(SettingsFolderFixture.sample()
                        .lines()
                        .map(HandEditedSettingsTest::withoutComment)
                        .toList());
    }

    @Test
    void onlyTheEditorsActionsTakeCombinations() throws IOException {
        Settings settings = home.load("""
                [controls]
                editor-undo = ["Ctrl + U", "alt+shift+f7"]
                editor-copy = "ctrl+alt+c"
                jump = "ctrl+j"
                editor-leave = []
                """);
        assertThat(SettingsFolderFixture.inputNames(settings, InputAction.EDITOR_UNDO))
                .containsExactly("ctrl+u", "alt+shift+f7");
        assertThat(String.join("\n", home.notices()))
                .containsSubsequence("FILE:3:", "is not a combination", "FILE:4:", "only the editor's actions can");
        assertThat(settings.controls().bindings().inputsOf(InputAction.EDITOR_LEAVE))
                .map(input -> input.name())
                .containsExactly("escape", "pad-b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkAndWindowsLineEndsChangeNothing(String charset) throws IOException {
        Settings plain = home.load(SettingsFolderFixture.sample());
        Files.writeString(
                home.file(), "\uFEFF" + SettingsFolderFixture.sample().replace("\n", "\r\n"), Charset.forName(charset));
        assertThat(home.load()).isEqualTo(plain);
        assertThat(home.notices()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "tr-TR", "de-DE", "ar-EG"})
    void neitherLetterCaseNorLocaleMatters(String tag) throws IOException {
        Settings plain = home.load(SettingsFolderFixture.sample());
        String written = plain.toToml();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(home.load(SettingsFolderFixture.sample()
                            .toUpperCase(Locale.getDefault())
                            .replace('-', '_')))
                    .isEqualTo(plain);
            assertThat(plain.toToml()).isEqualTo(written);
            assertThat(home.notices()).isEmpty();
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[controls]\njump = 'z'",
                "[controls]\njump = ['z', 'z']",
                "[ 'controls' ]\n\t\"jump\"=[\n  'z', # why not\n]",
                "controls.jump = ['z']",
                "controls = { other = [1, 2], jump = ['z'] }",
                "[controls]\n[audio]\n[Controls]\njump = 'z'"
            })
    void everyWayToWriteAnEntryWorksAndSurvivesASave(String text) throws IOException {
        assertThat(SettingsFolderFixture.inputNames(home.load(text), InputAction.JUMP))
                .containsExactly("z");
        home.muteMusic();
        assertThat(Toml.parse(home.file()).errors()).isEmpty();
        assertThat(SettingsFolderFixture.inputNames(home.load(), InputAction.JUMP))
                .containsExactly("z");
        assertThat(home.notices()).isEmpty();
    }

    @Test
    void aClearedActionStaysCleared() throws IOException {
        home.load("[controls]\ndive = []");
        home.muteMusic();
        assertThat(SettingsFolderFixture.inputNames(home.load(), InputAction.DIVE))
                .isEmpty();
    }

    @Test
    void aDefaultNeverTakesAnInputFromAnEntry() throws IOException {
        Settings settings = home.load("[controls]\nleft = 'space'\njump = 7");
        assertThat(SettingsFolderFixture.inputNames(settings, InputAction.LEFT)).containsExactly("space");
        assertThat(SettingsFolderFixture.inputNames(settings, InputAction.JUMP)).containsExactly("w", "pad-a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            controls | jump = 7                     | 4:1: jump must be a list
            controls | jump = [['z']]               | 4:1: jump must be a list
            controls | jump = ['spcae']             | 4:1: unknown input 'spcae'; did you mean 'space'?
            controls | jump = ['1', '2', '3']       | 4:1: jump has too many inputs
            controls | jump = ['pad-x', 'pad-ls']   | 4:1: jump has too many inputs
            controls | jump = ['z']                 | 4:1: 'z' is already bound to dive
            controls | jump = 'c'~JUMP = 'v'        | 5:1: jump is already set on line 4
            controls | jump = ["c]                  | 4:12: cannot read 'jump': a closing quote or bracket is missing
            controls | jump = ["c"                  | 4:12: cannot read 'jump': a closing quote or bracket is missing
            controls | jump = '''c                  | 4:12: cannot read 'jump'
            controls | jump = [~'c'~'v',~]          | 6:1: cannot read 'jump'
            controls | jump = c                     | 4:8: cannot read 'jump'
            controls | jump = “c”                   | 4:8: cannot read 'jump': use straight quotes
            controls | jump =                       | 4:1: cannot read 'jump': the value is missing
            controls | jump 'c'                     | 4:1: expected 'key = value'
            controls | ['c', 'v']                   | 4:1: expected 'key = value'
            controls | jump.key = 'c'               | 4:1: jump takes a value
            controls | [controls                    | 4:1: this header should read '[controls]'
            controls | controls]                    | 4:1: this header should read '[controls]'
            audio    | music-volume = 101           | 4:1: music-volume must be a whole number from 0 to 100
            audio    | music-volume = 4294967346    | 4:1: music-volume must be a whole number
            audio    | music-volume = 0.5           | 4:1: music-volume must be a whole number
            display  | vsync = 'no'                 | 4:1: vsync must be true or false
            weapons  | wand-primary = 'nvoa'        | 4:1: unknown wand mode 'nvoa'; did you mean 'nova'?
            """)
    void oneBadEntryFallsBackAndTheRestLoad(String table, String entry, String notice) throws IOException {
        String form = "controls.dive = 'z'\n\n[%s]\n%s\n%sduck = 'x'\n[input]\ndead-zone = 50\n";
        String back = table.equals("controls") ? "" : "[controls]\n";
        Settings without = home.load(form.formatted(table, "", back));
        String text = form.formatted(table, entry.replace('~', '\n'), back);

        assertThat(home.load(text)).isEqualTo(without);
        assertThat(home.notices()).singleElement().asString().startsWith("FILE:" + notice);
        home.muteMusic();
        assertThat(home.backup(1)).usingCharset(StandardCharsets.UTF_8).hasContent(text);
    }

    @Test
    void anAccentInAnOldCodePageLosesNoSetting() throws IOException {
        Files.writeString(home.file(), "[audio]\n# réglé\nmusic-volume = 5", StandardCharsets.ISO_8859_1);
        assertThat(home.load().get(NumberSetting.MUSIC_VOLUME)).isEqualTo(5);
        assertThat(home.notices()).singleElement().asString().startsWith("FILE:2:4: this is not valid UTF-8");
    }

    @Test
    void unknownKeysAndCommentsSurviveASave() throws IOException {
        home.load("""
                # Mine.
                owner = "Zoë"
                audio.device = { id = 2 }
                [controls]
                # For the thumb.
                jump = ["z"] # not space
                grapple = [
                  "g", # later
                ]
                [[mods]]
                notes = '''
                [audio]
                music-volume = 5'''
                [[mods]]
                notes = 1979-05-27
                # The end.
                """);
        home.muteMusic();
        String saved = Files.readString(home.file());
        TomlParseResult toml = Toml.parse(saved);
        assertThat(toml.errors()).isEmpty();
        assertThat(toml.getString("owner")).isEqualTo("Zoë");
        assertThat(toml.getLong("audio.device.id")).isEqualTo(2);
        assertThat(toml.getArray("controls.grapple").toList()).containsExactly("g");
        assertThat(toml.getArray("mods").getTable(0).getString("notes")).isEqualTo("[audio]\nmusic-volume = 5");
        assertThat(saved).contains("# Mine.", "# For the thumb.\njump = [\"z\"]  # not space", "# later", "# The end.");
        home.muteMusic();
        assertThat(Files.readString(home.file())).isEqualTo(saved);
        assertThat(home.notices()).isEmpty();
    }

    @Test
    void aMisspeltOrMisplacedKeyGetsANoticeAndIsKept() throws IOException {
        home.load("vsync = false\n[controls]\njmup = 'z'\n[adio]");
        home.muteMusic();
        assertThat(home.notices())
                .startsWith(
                        "FILE:1:1: 'vsync' belongs under [display]",
                        "FILE:3:1: unknown key 'jmup'; did you mean 'jump'?",
                        "FILE:4:1: unknown table 'adio'; did you mean 'audio'?");
        assertThat(home.file()).content().contains("jmup = 'z'", "[adio]");
    }

    @Test
    void noticesAreFewAndEachIsOneLine() throws IOException {
        home.load("\u001B[2J oops\n".repeat(500));
        assertThat(home.notices())
                .hasSize(SettingsProblems.MAX_SHOWN + 1)
                .noneMatch(notice -> notice.contains("\u001B"));
        assertThat(home.notices()).endsWith("FILE:11:1: 490 more not shown, from here on");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[", "{a=", "a.", "\"\\"})
    @Timeout(10)
    void veryDeepNestingLosesOnlyOneEntry(String opening) throws IOException {
        String deep = opening.repeat(10_000);
        Settings settings = home.load("a = " + deep + "\n" + deep + " = 1\naudio.music-volume = 5");
        assertThat(settings.get(NumberSetting.MUSIC_VOLUME)).isEqualTo(5);
        assertThat(home.notices()).hasSize(2);
    }

    private static String withoutComment(String line) {
        return line.replaceAll(" *#.*", "");
    }
}
