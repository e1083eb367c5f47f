package patternkeep.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import patternkeep.io.TextDecoder;
import patternkeep.registry.Participant;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.HasTextId;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.script.Script;

/** A script, as {@code patternkeep run} takes it. */
final class ScriptFuzzTarget implements FuzzTarget {
    /** A script may run a million ticks. The limits have their own tests, and here they would take all the time. */
    static final Pattern LONG_WAIT = Pattern.compile("(?i)tick[^\n]*\\d{4}");

    @Override
    public List<byte[]> seeds() {
        return FuzzSeeds.encoded(Stream.concat(
                        FuzzSeeds.ofEachPattern("scripts", ".keep"), Stream.of(FuzzSeeds.text("fuzz/everything.keep")))
                .map(script -> script.replaceAll(" *#.*", "")));
    }

    @Override
    public List<String> dictionary() {
        List<String> words = new ArrayList<>(FuzzSeeds.pieces(seeds(), "\n.+\n?"));
        words.addAll(FuzzSeeds.pieces(seeds(), "[ .][a-z-]+"));
        words.addAll(HasTextId.ids(CreatureKind.values()));
        ParticipantRegistry.typesOf(Participant.class)
                .forEach(type -> words.addAll(List.of(type.id(), type.className())));
        words.addAll(List.of("(", ")", "\"", "\\", " * ", " / ", " - ", " == ", "#"));
        return words;
    }

    @Override
    public boolean feed(byte[] input) {
        return FuzzAssertions.accepts(() -> {
            String text = TextDecoder.decode("a.keep", input);
            Script script = Script.parse("a.keep", text);
            if (!LONG_WAIT.matcher(text).find()) {
                script.run(line -> {});
            }
        });
    }
}
