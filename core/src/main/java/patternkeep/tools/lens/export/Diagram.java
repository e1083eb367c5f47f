package patternkeep.tools.lens.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.tools.lens.trace.Arrow;
import patternkeep.tools.lens.trace.Participant;
import patternkeep.tools.lens.trace.Trace;

/** Writes a trace as a sequence diagram. Participants go by made-up ids, so no name can be taken for a keyword. */
final class Diagram {
    /** Everything but letters, digits, and common punctuation where neither language gives it a meaning. */
    private static final Pattern RISKY = Pattern.compile(String.join(
            "|",
            "[^\\p{L}\\p{M}\\p{N} (),:.=_'%-]",
            // First in a text, or doubled: a heading, a comment, or emphasis.
            "^[:.=_'%-]|([.=_'%-])(?=\\1)|(?<=([.=_'%-]))\\2",
            // PlantUML's functions, and Mermaid's styles and options.
            "%(?=[\\p{L}_])|:(?! )|(?<=(?i:wrap)):"));

    private final Notation notation;
    private final List<String> lines = new ArrayList<>();

    private Diagram(Notation notation) {
        this.notation = notation;
    }

    static String of(Trace trace, Notation notation) {
        Diagram diagram = new Diagram(notation);
        // Neither language draws a diagram of nobody.
        List<Participant> participants = trace.calls().isEmpty()
                ? List.of(new Participant(0, "No calls", "No calls", Optional.empty()))
                : trace.participants();
        participants.forEach(diagram::declare);
        trace.arrows().forEach(diagram::draw);
        trace.cut().ifPresent(why -> diagram.note(participants.get(0), why));
        return Stream.of(notation.opening(), diagram.lines, notation.closing())
                .flatMap(List::stream)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private void declare(Participant participant) {
        List<String> name = Stream.concat(
                        Stream.of(participant.label(), participant.type()),
                        participant.part().map(part -> "(" + part.role() + ")").stream())
                .filter(line -> !line.isBlank())
                .distinct()
                .map(this::safe)
                .toList();
        add(notation.participant(id(participant), name));
    }

    private void draw(Arrow arrow) {
        if (arrow.isCall() && !arrow.call().caption().isEmpty()) {
            note(arrow.to(), arrow.call().caption());
        }
        if (!arrow.text().isBlank()) {
            add(notation.arrow(arrow.sort(), id(arrow.from()), id(arrow.to()), safe(arrow.text())));
        }
        add((arrow.isCall() ? "activate " : "deactivate ") + id(arrow.call().receiver()));
    }

    private void note(Participant over, String text) {
        add(notation.note(id(over), safe(text)));
    }

    private void add(String line) {
        lines.add("    " + line);
    }

    private static String id(Participant participant) {
        return "p" + participant.id();
    }

    /** A name's line breaks become spaces: a diagram's statement is one line. */
    private String safe(String text) {
        String oneLine = text.replaceAll("\\R|\\p{Cc}", " ");
        return RISKY.matcher(oneLine)
                .replaceAll(risk -> notation.escape(risk.group().codePointAt(0)));
    }
}
