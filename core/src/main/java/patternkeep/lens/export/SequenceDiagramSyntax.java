package patternkeep.lens.export;

import java.util.List;
import patternkeep.lens.trace.TraceStep;

/** The syntax of one language of sequence diagrams. The texts that it is given are already escaped. */
interface SequenceDiagramSyntax {
    List<String> header();

    List<String> footer();

    String participant(String id, List<String> lines);

    String note(String over, String text);

    String arrow(TraceStep.Kind kind, String from, String to, String text);

    /** Writes one character so that it cannot be read as syntax. */
    String escape(int codePoint);
}
