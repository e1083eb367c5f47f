package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserCodeCommandLineTest {
    private static final String HALF_SHIELD = """
            import patternkeep.rules.damage.Shield;
            public class HalfShield extends Shield {
                static { System.out.println("loaded"); }
                public int absorb(int damage) {
                    System.out.println("got " + damage);
                    return next().absorb(damage / (damage == 13 ? 0 : 2));
                }
            }""";
    private static final String BROKEN_SHIELD = """
            public class BadShield extends patternkeep.rules.damage.Shield {
                public int absorb(int damage) { return damage }
            }""";
    private static final String WEAR = "spawn player hero\nuse hero HalfShield\n";

    @TempDir
    Path folder;

    private record Result(int code, List<String> out, String err) {}

    private String write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text).toString();
    }

    private Result call(String input, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                Stream.concat(Stream.of(args), Stream.of("--home", folder.toString()))
                        .toArray(String[]::new),
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err, true));
        return new Result(code, out.toString().lines().toList(), err.toString());
    }

    @Test
    void codeComesFromBeforeAndAfterTheSubcommandAndFromTheFolder() throws IOException {
        String first = write("one/Any name.java", HALF_SHIELD);
        String second = write("two/deep/A.java", "class A extends HalfShield {}");
        write("code/B.java", "class B extends A {}");
        write("code/Older.java", HALF_SHIELD.replace("got", "the older copy got"));

        Result result = call(
                "spawn player hero\nuse hero B\nprint 1\nhit hero 30\nprint hero.health",
                "--code",
                first,
                "run",
                "-",
                "--code",
                folder.resolve("two").toString(),
                "--code",
                second);

        assertThat(result).isEqualTo(new Result(0, List.of("loaded", "1", "got 30", "85"), ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run -", "trace -", "settings"})
    void aBrokenFileThatWasNamedIsBadInput(String command) throws IOException {
        String broken = write("Bad.java", BROKEN_SHIELD);
        List<String> args = new ArrayList<>(List.of(command.split(" ")));
        args.addAll(List.of("--code", broken));

        Result result = call("print 1", args.toArray(String[]::new));

        assertThat(result.code()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).startsWith(broken + ":2:");
    }

    @Test
    void aBrokenFileInTheFolderStopsOnlyWhatUsesIt() throws IOException {
        String broken = write("code/Bad.java", BROKEN_SHIELD);
        write("code/Child.java", "class Child extends BadShield {}");
        String map = new CorridorTestMap()
                .with("goblin", 20, "shields", "50, BadShield")
                .saveIn(folder);

        Result unused = call("print 1", "run", "-");
        assertThat(unused.code()).isZero();
        assertThat(unused.err()).startsWith(broken + ":2:").contains("warning");
        for (Result used : List.of(
                call("spawn player hero\nuse hero Child", "run", "-"),
                call("spawn player hero\nshield hero 5 bad", "run", "-"),
                call("", "check", map))) {
            assertThat(used.code()).isEqualTo(2);
            assertThat(used.err().lines())
                    .last()
                    .asString()
                    .startsWith(broken + ":2:")
                    .contains("cannot use");
        }
    }

    @Test
    void printedLinesAreCappedAndTheScriptsOwnAreNot() throws IOException {
        String code = write("Half.java", HALF_SHIELD);

        Result result = call(WEAR + "hit hero 1\n".repeat(1_100) + "print 7", "run", "-", "--code", code);

        assertThat(result.out()).hasSize(CappedLinePrinter.MAX_LINES + 2).endsWith("7");
        assertThat(result.out().get(CappedLinePrinter.MAX_LINES)).contains("The rest is not shown");
    }

    @Test
    void traceShowsTheUsersCallsAndKeepsTheirOutputOutOfItsOwn() throws IOException {
        String code = write("Half.java", HALF_SHIELD);

        Result result = call(WEAR + "hit hero 30\nhit hero 13", "trace", "-", "--code", code);

        assertThat(result.out())
                .anyMatch(line -> line.contains("HalfShield.absorb(30)"))
                .doesNotContain("got 30");
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err().lines())
                .startsWith("loaded", "got 30", "got 13")
                .hasSize(4);
        assertThat(result.err()).contains(code + ":6:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "trace"})
    void aListThatOnlyGrowsEndsAScriptAtItsField(String command) throws IOException {
        String code = write("Grow.java", """
                public class Grow implements patternkeep.rules.behaviour.Behaviour {
                    java.util.List<int[]> seen = new java.util.ArrayList<>();
                    public void act(patternkeep.rules.behaviour.Enemy self) { seen.add(new int[100]); }
                }""");

        Result result = call("spawn goblin grik\nuse grik Grow\ntick 100000", command, "-", "--code", code);

        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).startsWith(code + ":2:").contains("Grow.seen", "10,000");
    }

    @Test
    void aReplayRunsAnotherPersonsCodeOnlyWithTrust() throws IOException {
        String code = write("Half.java", HALF_SHIELD);
        String map =
                new CorridorTestMap().with("HalfShield", 12).with("exit", 14).saveIn(folder);
        String replay = folder.resolve("a.replay").toString();
        Result played = call("", "autoplay", "--level", map, "--record", replay, "--code", code);
        assertThat(played.code()).as(played.err()).isZero();

        Result refused = call("", "replay", replay);
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err())
                .startsWith(replay + ":1:1: ")
                .contains("Half.java", "--trust")
                .doesNotContain("loaded");

        Result expected = new Result(0, played.out(), "loaded" + System.lineSeparator());
        assertThat(call("", "--trust", "replay", replay)).isEqualTo(expected);
        write("Half.java", "\uFEFF" + HALF_SHIELD.replace("\n", "\r\n"));
        assertThat(call("", "replay", replay, "--code", code)).isEqualTo(expected);
        write("Half.java", HALF_SHIELD.replace(": 2", ": 3"));
        assertThat(call("", "replay", replay, "--code", code).err()).contains("--trust");
        assertThat(call("", "replay", replay, "--code", code, "--trust").out()).isEqualTo(played.out());
    }
}
