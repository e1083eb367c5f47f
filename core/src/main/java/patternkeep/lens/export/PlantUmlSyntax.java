package patternkeep.lens.export;

import java.util.List;
import java.util.Locale;
import patternkeep.lens.trace.TraceStep;

/** The syntax of PlantUML's sequence diagrams. */
final class PlantUmlSyntax implements SequenceDiagramSyntax {
    @Override
    public List<String> header() {
        return List.of("@startuml");
    }

    @Override
    public List<String> footer() {
        return List.of("@enduml");
    }

    @Override
    public String participant(String id, List<String> lines) {
        return "participant \"" + String.join("\\n", lines) + "\" as " + id;
    }

    @Override
    public String note(String over, String text) {
        return "note over " + over + " : " + text;
    }

    @Override
    public String arrow(TraceStep.Kind kind, String from, String to, String text) {
        String shaft = switch (kind) {
            case RETURN -> " --> ";
            case THROW -> " -->x ";
            case CALL, LINE -> " -> ";
        };
        return from + shaft + to + " : " + text;
    }

    @Override
    public String escape(int codePoint) {
        // PlantUML reads a backslash and a t as a tab even after decoding. A zero-width space separates them.
        return String.format(Locale.ROOT, "<U+%04X>", codePoint) + (codePoint == '\\' ? "<U+200B>" : "");
    }
}
