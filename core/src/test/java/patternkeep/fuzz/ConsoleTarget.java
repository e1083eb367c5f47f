package patternkeep.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.commands.Input;
import patternkeep.tools.console.Console;
import patternkeep.tools.console.Desk;
import patternkeep.tools.console.MacroBook;

/** A file of macros, then a line {@code ---}, then lines that are typed into the console of a running level. */
record ConsoleTarget(Path home) implements Target {
    private static final String DIVIDER = "\n---\n";
    private static final String MACROS =
            "version 1\n# Mine\nmacro brace\n  shield player 50\n  tick 2\nend\nbind g do brace";

    @Override
    public List<byte[]> seeds() {
        return Seeds.encoded(new ScriptTarget()
                .seeds().stream()
                        .map(script -> new String(script, StandardCharsets.UTF_8).replace("hero", "player"))
                        .map(script -> MACROS + DIVIDER + script));
    }

    @Override
    public List<String> words() {
        return new ScriptTarget()
                .words().stream().map(word -> word.replace("hero", "player")).toList();
    }

    @Override
    public boolean feed(byte[] input) throws IOException {
        String[] parts = new String(input, StandardCharsets.UTF_8).split(DIVIDER, 2);
        Files.writeString(home.resolve("macros.keep"), parts[0]);
        List<String> notices = new ArrayList<>();
        Desk desk = new Desk(Desk.level(), MacroBook.open(home, notices::add));
        desk.console.runMacroOn(new Input("g"));
        parts[parts.length - 1]
                .lines()
                .filter(ScriptTarget.LONG_WAIT.asPredicate().negate())
                .forEach(line -> type(line, desk));
        desk.console.letGo();
        Contract.requireRestorable(desk.course().world());
        notices.forEach(Contract::requirePrintable);
        boolean sound = notices.isEmpty();
        if (sound) {
            MacroBook.open(home, notice -> Contract.require(false, "the game wrote macros that it refuses: " + notice));
        }
        return sound;
    }

    private static void type(String line, Desk desk) {
        Console.usage(line);
        desk.console.complete(line.substring(0, line.length() * 2 / 3));
        int before = desk.course().world().fingerprint();
        boolean done = desk.console.enter(line);
        int after = desk.course().world().fingerprint();
        Contract.require(done || after == before, "a statement that failed changed the world");
        Contract.require(after == desk.replica.world().fingerprint(), "the host was not told of a change");
    }
}
