package patternkeep.tools.lens.probe;

import java.util.List;
import java.util.Set;

/**
 * What the class file says about one probed method.
 *
 * @param owner the binary name of the class that declares it
 * @param file its source, from the root of the repository
 * @param points the starts of its lines, in the order of the bytecode
 */
public record Site(
        int id,
        String owner,
        String method,
        String file,
        Set<Trait> traits,
        List<Slot> parameters,
        List<Point> points) {

    /** A fact about a method that tells plumbing from the rest. */
    public enum Trait {
        /** A static initialiser: it runs once, at a moment that has nothing to do with the game. */
        INITIALISER,
        /** Static, or the body of a lambda. */
        HELPER,
        /** Takes nothing, returns something, sets no field and passes nothing to the game's other methods. */
        GETTER,
        /** Takes a snapshot's reader or writer. */
        BOOKKEEPING,
        /** Declared by a class that has a role, or that says who is behind a call to one. */
        CAST,
        VOID
    }

    /** A parameter or a local. The JVM keeps a boolean or a char as an int, so the descriptor tells them apart. */
    public record Slot(int index, String name, String descriptor) {}

    /** The start of a line, and the locals that are in scope there. */
    public record Point(int line, List<Slot> locals) {}

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether a call to it can be, or explain, something that happened. */
    public boolean notable() {
        return is(Trait.CAST) && !is(Trait.HELPER) && !is(Trait.GETTER);
    }
}
