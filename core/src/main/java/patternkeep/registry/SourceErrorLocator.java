package patternkeep.registry;

/** A class loader that has the source of its classes, and so can name the line of a field that cannot be saved. */
public interface SourceErrorLocator {
    /** An error at the line of the field, or at the line of the class if {@code fieldName} is empty. */
    RuntimeException errorAt(Class<?> type, String fieldName, String reason, Exception cause);
}
