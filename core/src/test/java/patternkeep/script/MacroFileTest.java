package patternkeep.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MacroFileTest {
    private static final String VERSION_1 = """
            # Mine.
            version 1

            macro ward   # at most three
              require player.shields < 3

              shield player 50
              ensure player.alive
            otherwise
              print "enough"
            end
            bind g do ward
            """;

    private final List<String> notices = new ArrayList<>();
    private final Path home;
    private final Path file;

    MacroFileTest(@TempDir Path home) {
        this.home = home;
        this.file = home.resolve("macros.keep");
    }

    private FakeConsoleHost start() {
        return new FakeConsoleHost(FakeConsoleHost.level(), MacroFile.openLibrary(home, notices::add));
    }

    @Test
    void macrosAndKeysSurviveARestart() {
        start().enter(
                        "macro ça|hit player 7|end|bind g do ça|bind h do ça|unbind h|macro old|end|bind j do old|forget old");
        assertThat(start().enter("macros|tap g|print player.health"))
                .isEqualTo("macro ça|hit player 7|end|bind g do ça|93");
        assertThat(notices).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aVersionOneFileLoadsHoweverItWasSaved(String charset) throws IOException {
        Files.writeString(file, "\uFEFF" + VERSION_1.replace("\n", "\r\n"), Charset.forName(charset));
        assertThat(start().enter("tap g|".repeat(4) + "print player.shields")).isEqualTo("enough|3");
        assertThat(notices).isEmpty();
    }

    @Test
    void aSaveKeepsCommentsAndWhatWasWrittenMeanwhile() throws IOException {
        FakeConsoleHost host = start();
        Files.writeString(file, VERSION_1);
        host.enter("macro m|end|macro m|tick|end");
        assertThat(Files.readString(file)).isEqualTo(VERSION_1 + "\nmacro m\ntick\nend\n");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            version 2|macro good|end => :1:9: this file is from a newer Patternkeep => false
            version one|macro good|end => :1:9: expected version 1 => false
            macro bad|hti player 1|end|macro good|end => :2:1: unknown statement 'hti' => true
            macro good|end|hit player 1 => :3:1: this file holds only macros => true
            macro good|end|macro bad|tick => :3:7: the macro 'bad' has no 'end' => true
            """)
    void aBadOrNewerFileIsReportedAndNeverWritten(String lines, String notice, boolean restLoads) throws IOException {
        String text = lines.replace('|', '\n');
        Files.writeString(file, text);
        FakeConsoleHost host = start();
        assertThat(notices).singleElement().asString().contains("macros.keep" + notice);
        assertThat(host.console.enter("do good")).isEqualTo(restLoads);
        assertThat(host.console.enter("do bad")).isFalse();
        assertThat(host.enter("macro m|print 1|end|do m")).endsWith("|1");
        assertThat(notices).last().asString().endsWith("is lost when you quit");
        assertThat(Files.readString(file)).isEqualTo(text);
    }

    @Test
    void aKeyWithoutItsMacroIsReported() throws IOException {
        Files.writeString(file, VERSION_1.replace("do ward", "do wrad"));
        start();
        assertThat(notices).singleElement().asString().endsWith(":12:11: unknown macro 'wrad'; did you mean 'ward'?");
    }
}
