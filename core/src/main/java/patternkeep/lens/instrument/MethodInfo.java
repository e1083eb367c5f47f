package patternkeep.lens.instrument;

import java.util.List;
import java.util.Set;

/**
 * What the class file says about one instrumented method.
 *
 * @param owner the binary name of the class that declares it
 * @param file its source file, from the root of the repository
 * @param lineStarts the starts of its lines, in the order of the bytecode
 */
public record MethodInfo(
        int id,
        String owner,
        String name,
        String file,
        Set<Trait> traits,
        List<LocalVariable> parameters,
        List<LineStart> lineStarts) {

    /** A fact about a method that helps to decide whether a trace shows it. */
    public enum Trait {
        /** A static initialiser. It runs once, at a moment that has nothing to do with the game. */
        INITIALISER,
        /** Static, or the body of a lambda. */
        HELPER,
        /** Takes nothing, returns something, sets no field and passes nothing to the game's other methods. */
        GETTER,
        /** Takes a snapshot's reader or writer. */
        SNAPSHOT_IO,
        /** Declared by a class that has a role, or by {@code Combat}. */
        IN_PATTERN_CLASS,
        VOID
    }

    /** A parameter or a local. The JVM keeps a boolean or a char as an int, so the descriptor tells them apart. */
    public record LocalVariable(int index, String name, String descriptor) {}

    /** The start of a line, and the locals that are in scope there. */
    public record LineStart(int line, List<LocalVariable> locals) {}

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether a call to it can be an event, or can help to describe one. */
    public boolean isEventRelevant() {
        return is(Trait.IN_PATTERN_CLASS) && !is(Trait.HELPER) && !is(Trait.GETTER);
    }
}
