package patternkeep.fuzz;

import java.io.IOException;
import java.util.List;

/** One kind of input, and all that the game does with it. */
interface FuzzTarget {
    /** Sound inputs to start from. */
    List<byte[]> seeds() throws IOException;

    /** Pieces of text that are worth splicing in. */
    default List<String> dictionary() {
        return List.of();
    }

    /** Says whether the input was accepted. Whatever this throws is a finding. */
    boolean feed(byte[] input) throws IOException;
}
