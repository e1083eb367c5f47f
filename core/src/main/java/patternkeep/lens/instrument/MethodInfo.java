package patternkeep.lens.instrument;

import java.util.List;

/**
 * What the class file says about one instrumented method.
 *
 * @param owner the binary name of the class that declares it
 * @param file its source file, from the root of the repository
 * @param isHelper whether it is static, the body of a lambda, or a getter
 * @param isUserCode whether the game compiled it from a user's source
 * @param isEventRelevant whether a call to it can be an event, or can help to describe one
 * @param isSnapshotIo whether it takes a snapshot's reader or writer
 * @param lineStarts the starts of its lines, in the order of the bytecode
 */
public record MethodInfo(
        int id,
        String owner,
        String name,
        String file,
        boolean isHelper,
        boolean isUserCode,
        boolean isEventRelevant,
        boolean isSnapshotIo,
        boolean isVoid,
        List<LocalVariable> parameters,
        List<LineStart> lineStarts) {

    /** A parameter or a local. The JVM keeps a boolean or a char as an int, so the descriptor tells them apart. */
    public record LocalVariable(int index, String name, String descriptor) {}

    /** The start of a line, and the locals that are in scope there. */
    public record LineStart(int line, List<LocalVariable> locals) {}

    /** A static initialiser runs once, at a moment that has nothing to do with the game. */
    boolean isInitialiser() {
        return name.equals("<clinit>");
    }
}
