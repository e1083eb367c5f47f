package patternkeep.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import patternkeep.input.KeyOrButton;
import patternkeep.script.FakeConsoleHost;
import patternkeep.script.GameConsole;
import patternkeep.script.MacroFile;

/** A file of macros, then a line {@code ---}, then lines that are typed into the console of a running level. */
record ConsoleFuzzTarget(Path home) implements FuzzTarget {
    private static final String DIVIDER = "\n---\n";
    private static final String MACROS =
            "version 1\n# Mine\nmacro brace\n  shield player 50\n  tick 2\nend\nbind g do brace";

    @Override
    public List<byte[]> seeds() {
        return FuzzSeeds.encoded(new ScriptFuzzTarget()
                .seeds().stream()
                        .map(script -> new String(script, StandardCharsets.UTF_8).replace("hero", "player"))
                        .map(script -> MACROS + DIVIDER + script));
    }

    @Override
    public List<String> dictionary() {
        return new ScriptFuzzTarget()
                .dictionary().stream()
                        .map(word -> word.replace("hero", "player"))
                        .toList();
    }

    @Override
    public boolean feed(byte[] input) throws IOException {
        String[] parts = new String(input, StandardCharsets.UTF_8).split(DIVIDER, 2);
        Files.writeString(home.resolve("macros.keep"), parts[0]);
        List<String> notices = new ArrayList<>();
        FakeConsoleHost fixture =
                new FakeConsoleHost(FakeConsoleHost.level(), MacroFile.openLibrary(home, notices::add));
        fixture.console.runMacroBoundTo(new KeyOrButton("g"));
        parts[parts.length - 1]
                .lines()
                .filter(ScriptFuzzTarget.LONG_WAIT.asPredicate().negate())
                .forEach(line -> type(line, fixture));
        fixture.console.releaseInputs();
        FuzzAssertions.requireRestorable(fixture.levelRunner().world());
        notices.forEach(FuzzAssertions::requirePrintable);
        boolean valid = notices.isEmpty();
        if (valid) {
            MacroFile.openLibrary(
                    home, notice -> FuzzAssertions.require(false, "the game wrote macros that it refuses: " + notice));
        }
        return valid;
    }

    private static void type(String line, FakeConsoleHost fixture) {
        GameConsole.usage(line);
        fixture.console.complete(line.substring(0, line.length() * 2 / 3));
        int before = fixture.levelRunner().world().fingerprint();
        boolean done = fixture.console.enter(line);
        int after = fixture.levelRunner().world().fingerprint();
        FuzzAssertions.require(done || after == before, "a statement that failed changed the world");
        FuzzAssertions.require(after == fixture.replica.world().fingerprint(), "the host was not told of a change");
    }
}
