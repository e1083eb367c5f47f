package patternkeep.lens.export;

import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import patternkeep.lens.trace.TraceStep;

/**
 * The syntax of one language of sequence diagrams. Most parts are format strings.
 *
 * @param participant takes an id and a name
 * @param note takes an id and a text
 * @param arrow takes an id, a shaft, another id and a text
 * @param escape writes one code point so that it cannot be read as syntax
 */
record SequenceDiagramSyntax(
        String document,
        String participant,
        String lineBreak,
        String note,
        String arrow,
        Map<TraceStep.Kind, String> shafts,
        IntFunction<String> escape) {
    static final SequenceDiagramSyntax MERMAID = new SequenceDiagramSyntax(
            "sequenceDiagram\n%s",
            "participant %s as %s",
            "<br/>",
            "Note over %s: %s",
            "%s%s%s: %s",
            Map.of(TraceStep.Kind.CALL, "->>", TraceStep.Kind.RETURN, "-->>", TraceStep.Kind.THROW, "--x"),
            codePoint -> "#" + codePoint + ";");

    static final SequenceDiagramSyntax PLANTUML = new SequenceDiagramSyntax(
            "@startuml\n%s@enduml\n",
            "participant \"%2$s\" as %1$s",
            "\\n",
            "note over %s : %s",
            "%s %s %s : %s",
            Map.of(TraceStep.Kind.CALL, "->", TraceStep.Kind.RETURN, "-->", TraceStep.Kind.THROW, "-->x"),
            // PlantUML reads a backslash and a t as a tab even after decoding. A zero-width space separates them.
            codePoint -> String.format(Locale.ROOT, "<U+%04X>", codePoint) + (codePoint == '\\' ? "<U+200B>" : ""));
}
