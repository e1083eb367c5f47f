package patternkeep.tools.lessons;

import java.util.List;

/** The learner explores a class diagram. The lesson names the classes and their rows; all else is read from them. */
public record ClassMap(List<List<Box>> rows, List<Link> links) implements Activity {
    /**
     * One class.
     *
     * @param sort "interface", "abstract" or empty
     * @param role empty if it has none
     */
    public record Box(String name, String sort, String role, List<String> methods, Excerpt source) {}

    /** How one class depends on another. */
    public enum Bond {
        /** It extends or implements the other. */
        IS,
        /** It keeps the other in a field. */
        HOLDS,
        /** One of the methods shown takes or returns the other. */
        USES
    }

    /** An arrow. Only a field has a label. */
    public record Link(Box from, Box to, Bond bond, String label) {}

    public List<Box> boxes() {
        return rows.stream().flatMap(List::stream).toList();
    }
}
