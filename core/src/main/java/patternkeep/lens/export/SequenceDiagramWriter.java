package patternkeep.lens.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.SequenceDiagramArrow;
import patternkeep.lens.trace.TraceParticipant;

/** Writes a trace as a sequence diagram. Participants get generated ids, so a name is never read as a keyword. */
final class SequenceDiagramWriter {
    /**
     * Everything but letters, digits and common punctuation. That punctuation too, where a language gives it meaning.
     */
    private static final Pattern NEEDS_ESCAPING = Pattern.compile(String.join(
            "|",
            "[^\\p{L}\\p{M}\\p{N} (),:.=_'%-]",
            // First in a text, or doubled: a heading, a comment, or emphasis.
            "^[:.=_'%-]|([.=_'%-])(?=\\1)|(?<=([.=_'%-]))\\2",
            // PlantUML's functions, and Mermaid's styles and options.
            "%(?=[\\p{L}_])|:(?! )|(?<=(?i:wrap)):"));

    private final SequenceDiagramSyntax syntax;
    private final List<String> lines = new ArrayList<>();

    private SequenceDiagramWriter(SequenceDiagramSyntax syntax) {
        this.syntax = syntax;
    }

    static String write(CallTrace trace, SequenceDiagramSyntax syntax) {
        SequenceDiagramWriter diagram = new SequenceDiagramWriter(syntax);
        // Neither language draws a diagram without participants.
        List<TraceParticipant> participants = trace.calls().isEmpty()
                ? List.of(new TraceParticipant(0, "No calls", "No calls", Optional.empty()))
                : trace.participants();
        participants.forEach(diagram::declare);
        trace.arrows().forEach(diagram::draw);
        trace.cutReason().ifPresent(why -> diagram.note(participants.get(0), why));
        return Stream.of(syntax.header(), diagram.lines, syntax.footer())
                .flatMap(List::stream)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private void declare(TraceParticipant participant) {
        List<String> name = Stream.concat(
                        Stream.of(participant.label(), participant.type()),
                        participant.role().map(role -> "(" + role.name() + ")").stream())
                .filter(line -> !line.isBlank())
                .distinct()
                .map(this::escape)
                .toList();
        add(syntax.participant(id(participant), name));
    }

    private void draw(SequenceDiagramArrow arrow) {
        if (arrow.isCall() && !arrow.call().caption().isEmpty()) {
            note(arrow.to(), arrow.call().caption());
        }
        if (!arrow.text().isBlank()) {
            add(syntax.arrow(arrow.kind(), id(arrow.from()), id(arrow.to()), escape(arrow.text())));
        }
        add((arrow.isCall() ? "activate " : "deactivate ") + id(arrow.call().receiver()));
    }

    private void note(TraceParticipant over, String text) {
        add(syntax.note(id(over), escape(text)));
    }

    private void add(String line) {
        lines.add("    " + line);
    }

    private static String id(TraceParticipant participant) {
        return "p" + participant.id();
    }

    /** Line breaks become spaces, because a diagram's statement is one line. */
    private String escape(String text) {
        String oneLine = text.replaceAll("\\R|\\p{Cc}", " ");
        return NEEDS_ESCAPING
                .matcher(oneLine)
                .replaceAll(risk -> syntax.escape(risk.group().codePointAt(0)));
    }
}
