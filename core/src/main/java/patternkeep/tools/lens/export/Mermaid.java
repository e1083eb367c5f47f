package patternkeep.tools.lens.export;

import java.util.List;
import patternkeep.tools.lens.trace.Stop;

/** Mermaid's {@code sequenceDiagram}. */
final class Mermaid implements Notation {
    @Override
    public List<String> opening() {
        return List.of("sequenceDiagram");
    }

    @Override
    public List<String> closing() {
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
    public String arrow(Stop.Sort sort, String from, String to, String text) {
        String shaft = switch (sort) {
            case RETURN -> "-->>";
            case THROW -> "--x";
            case CALL, LINE -> "->>";
        };
        return from + shaft + to + ": " + text;
    }

    @Override
    public String escape(int letter) {
        return "#" + letter + ";";
    }
}
