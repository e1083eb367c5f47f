package patternkeep.tools.lens.export;

import patternkeep.rules.Named;
import patternkeep.tools.lens.trace.Trace;

/** The ways to write a trace down. */
public enum Format implements Named {
    TEXT,
    JSON,
    MERMAID,
    PLANTUML;

    /** Every line ends in a line feed. */
    public String write(Trace trace) {
        return switch (this) {
            case TEXT -> Outline.of(trace);
            case JSON -> Json.of(trace);
            case MERMAID -> Diagram.of(trace, new Mermaid());
            case PLANTUML -> Diagram.of(trace, new PlantUml());
        };
    }

    /** The usual end of a file's name, without the dot. */
    public String extension() {
        return switch (this) {
            case TEXT -> "txt";
            case JSON -> "json";
            case MERMAID -> "mmd";
            case PLANTUML -> "puml";
        };
    }
}
