package patternkeep.fuzz;

import java.io.IOException;
import java.util.List;

/** One kind of input, and all that the game does with it. */
interface FuzzTarget {
    /** Valid inputs to start from. */
    List<byte[]> seeds() throws IOException;

    /** Pieces of text for the fuzzer to insert. */
    default List<String> dictionary() {
        return List.of();
    }

    /** Returns whether the input was accepted. Any exception is a finding. */
    boolean feed(byte[] input) throws IOException;
}
