package patternkeep.lens.export;

import patternkeep.lens.trace.CallTrace;
import patternkeep.rules.HasTextId;

/** The text formats in which a trace can be exported. */
public enum TraceFormat implements HasTextId {
    TEXT("text", "txt"),
    JSON("JSON", "json"),
    MERMAID("Mermaid", "mmd"),
    PLANTUML("PlantUML", "puml");

    private final String title;
    private final String extension;

    TraceFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public String title() {
        return title;
    }

    /** Every line ends in a line feed. */
    public String write(CallTrace trace) {
        return switch (this) {
            case TEXT -> TraceTextWriter.write(trace);
            case JSON -> TraceJsonWriter.write(trace);
            case MERMAID -> SequenceDiagramWriter.write(trace, SequenceDiagramSyntax.MERMAID);
            case PLANTUML -> SequenceDiagramWriter.write(trace, SequenceDiagramSyntax.PLANTUML);
        };
    }

    /** The usual file extension, without the dot. */
    public String extension() {
        return extension;
    }
}
