package patternkeep.tools.lessons;

import java.util.List;
import java.util.Optional;
import patternkeep.tools.lens.values.Part;

/** The learner explores a class diagram. The lesson names the classes and their rows; all else is read from them. */
public record ClassMap(List<List<Box>> rows, List<Link> links) implements Activity {
    /**
     * One class.
     *
     * @param sort "interface", "abstract" or empty
     */
    public record Box(String name, String sort, Optional<Part> part, List<String> methods, Excerpt source) {
        /** Empty if it has none. */
        public String role() {
            return part.map(Part::role).orElse("");
        }
    }

    /** How one class depends on another. */
    public enum Bond {
        /** It extends or implements the other. */
        IS,
        /** It keeps the other in a field. */
        HOLDS,
        /** One of the methods shown takes or returns the other. */
        USES,
        /** One of the methods shown makes the other. */
        MAKES
    }

    /** An arrow. Its label may be empty. */
    public record Link(Box from, Box to, Bond bond, String label) {}

    public List<Box> boxes() {
        return rows.stream().flatMap(List::stream).toList();
    }
}
