package patternkeep.lens.export;

import java.util.List;
import patternkeep.lens.trace.TraceStep;

/** The syntax of Mermaid's {@code sequenceDiagram}. */
final class MermaidSyntax implements SequenceDiagramSyntax {
    @Override
    public List<String> header() {
        return List.of("sequenceDiagram");
    }

    @Override
    public List<String> footer() {
        return List.of();
    }

    @Override
    public String participant(String id, List<String> lines) {
        return "participant " + id + " as " + String.join("<br/>", lines);
    }

    @Override
    public String note(String over, String text) {
        return "Note over " + over + ": " + text;
    }

    @Override
    public String arrow(TraceStep.Kind kind, String from, String to, String text) {
        String shaft = switch (kind) {
            case RETURN -> "-->>";
            case THROW -> "--x";
            case CALL, LINE -> "->>";
        };
        return from + shaft + to + ": " + text;
    }

    @Override
    public String escape(int codePoint) {
        return "#" + codePoint + ";";
    }
}
