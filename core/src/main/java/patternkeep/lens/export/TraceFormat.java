package patternkeep.lens.export;

import patternkeep.lens.trace.CallTrace;
import patternkeep.rules.HasTextId;

/** The text formats in which a trace can be exported. */
public enum TraceFormat implements HasTextId {
    TEXT,
    JSON,
    MERMAID,
    PLANTUML;

    /** Every line ends in a line feed. */
    public String write(CallTrace trace) {
        return switch (this) {
            case TEXT -> TraceTextWriter.write(trace);
            case JSON -> TraceJsonWriter.write(trace);
            case MERMAID -> SequenceDiagramWriter.write(trace, new MermaidSyntax());
            case PLANTUML -> SequenceDiagramWriter.write(trace, new PlantUmlSyntax());
        };
    }

    /** The usual file extension, without the dot. */
    public String extension() {
        return switch (this) {
            case TEXT -> "txt";
            case JSON -> "json";
            case MERMAID -> "mmd";
            case PLANTUML -> "puml";
        };
    }
}
