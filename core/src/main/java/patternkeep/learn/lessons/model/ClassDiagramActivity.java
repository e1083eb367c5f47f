package patternkeep.learn.lessons.model;

import java.util.List;
import java.util.Optional;
import patternkeep.learn.lessons.source.SourceExcerpt;
import patternkeep.lens.reflect.PatternRole;

/**
 * An activity: the learner explores a class diagram. The lesson names the classes, and the rest is read from their
 * code.
 */
public record ClassDiagramActivity(List<List<Box>> rows, List<Arrow> arrows) implements PageActivity {
    /**
     * One class.
     *
     * @param stereotype "interface", "abstract" or empty
     */
    public record Box(
            String name, String stereotype, Optional<PatternRole> part, List<String> methods, SourceExcerpt source) {
        /** The class's role in a pattern, or an empty string. */
        public String role() {
            return part.map(PatternRole::name).orElse("");
        }
    }

    /** How one class depends on another. */
    public enum Relation {
        /** It extends or implements the other. */
        EXTENDS,
        /** It keeps the other in a field. */
        HOLDS,
        /** One of the methods shown takes or returns the other. */
        USES,
        /** One of the methods shown creates the other. */
        CREATES
    }

    /** An arrow. Its label may be empty. */
    public record Arrow(Box from, Box to, Relation relation, String label) {}

    public List<Box> boxes() {
        return rows.stream().flatMap(List::stream).toList();
    }
}
