package patternkeep.tools.lens.export;

import java.util.List;
import patternkeep.tools.lens.trace.Stop;

/** The spelling of one language of sequence diagrams. The texts that it is given are already escaped. */
interface Notation {
    List<String> opening();

    List<String> closing();

    String participant(String id, List<String> lines);

    String note(String over, String text);

    String arrow(Stop.Sort sort, String from, String to, String text);

    /** One character, in a form that cannot be syntax. */
    String escape(int letter);
}
