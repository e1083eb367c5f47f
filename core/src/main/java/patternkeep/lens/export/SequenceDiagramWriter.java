package patternkeep.lens.export;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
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
    private final StringBuilder body = new StringBuilder();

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
        return syntax.document().formatted(diagram.body);
    }

    private void declare(TraceParticipant participant) {
        String role = participant.role().map(known -> "(" + known.name() + ")").orElse("");
        String name = Stream.of(participant.label(), participant.type(), role)
                .filter(line -> !line.isBlank())
                .distinct()
                .map(this::escape)
                .collect(Collectors.joining(syntax.lineBreak()));
        add(syntax.participant().formatted(id(participant), name));
    }

    private void draw(SequenceDiagramArrow arrow) {
        if (arrow.isCall() && !arrow.call().caption().isEmpty()) {
            note(arrow.to(), arrow.call().caption());
        }
        if (!arrow.text().isBlank()) {
            String shaft = syntax.shafts().get(arrow.kind());
            add(syntax.arrow().formatted(id(arrow.from()), shaft, id(arrow.to()), escape(arrow.text())));
        }
        add((arrow.isCall() ? "activate " : "deactivate ") + id(arrow.call().receiver()));
    }

    private void note(TraceParticipant over, String text) {
        add(syntax.note().formatted(id(over), escape(text)));
    }

    private void add(String line) {
        body.append("    " + line + "\n");
    }

    private static String id(TraceParticipant participant) {
        return "p" + participant.id();
    }

    /** Line breaks become spaces, because a diagram's statement is one line. */
    private String escape(String text) {
        Matcher risks = NEEDS_ESCAPING.matcher(text.replaceAll("\\R|\\p{Cc}", " "));
        return risks.replaceAll(risk -> syntax.escape().apply(risk.group().codePointAt(0)));
    }
}
