package patternkeep.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import patternkeep.rules.Named;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Kind;
import patternkeep.tools.console.Script;
import patternkeep.tools.text.UserText;

/** A script, as {@code patternkeep run} takes it. */
final class ScriptTarget implements Target {
    /** A script may run a million ticks. The limits have their own tests, and here they would take all the time. */
    static final Pattern LONG_WAIT = Pattern.compile("(?i)tick[^\n]*\\d{4}");

    @Override
    public List<byte[]> seeds() {
        return Seeds.encoded(
                Stream.concat(Seeds.ofEachPattern("scripts", ".keep"), Stream.of(Seeds.text("fuzz/everything.keep")))
                        .map(script -> script.replaceAll(" *#.*", "")));
    }

    @Override
    public List<String> words() {
        List<String> words = new ArrayList<>(Seeds.pieces(seeds(), "\n.+\n?"));
        words.addAll(Seeds.pieces(seeds(), "[ .][a-z-]+"));
        words.addAll(Named.ids(Kind.values()));
        words.addAll(Named.ids(Tactic.values()));
        words.addAll(List.of("(", ")", "\"", "\\", " * ", " / ", " - ", " == ", "#"));
        return words;
    }

    @Override
    public boolean feed(byte[] input) {
        return Contract.accepts(() -> {
            String text = UserText.decode("a.keep", input);
            Script script = Script.parse("a.keep", text);
            if (!LONG_WAIT.matcher(text).find()) {
                script.run(line -> {});
            }
        });
    }
}
