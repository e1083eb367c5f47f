package patternkeep.rules.history;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;
import patternkeep.registry.SourceErrorLocator;

/** A participant cannot be saved, because of what one of its fields holds now. */
public final class UnsaveableFieldException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final Class<?> participantClass;

    private UnsaveableFieldException(Class<?> participantClass, String message, Exception cause) {
        super(message, cause);
        this.participantClass = participantClass;
    }

    /** For a class that was compiled from a user's source, this is an error at the field's line, caused by this type. */
    static RuntimeException of(Class<?> participantClass, @Nullable Field field, Exception cause) {
        String subject = field == null
                ? "an object of the class " + participantClass.getName()
                : "the field " + field.getDeclaringClass().getSimpleName() + "." + field.getName();
        String message = subject + " cannot be saved: " + cause.getMessage();
        UnsaveableFieldException error = new UnsaveableFieldException(participantClass, message, cause);
        if (!(participantClass.getClassLoader() instanceof SourceErrorLocator source)) {
            return error;
        }
        return field == null
                ? source.errorAt(participantClass, "", message, error)
                : source.errorAt(field.getDeclaringClass(), field.getName(), message, error);
    }

    public Class<?> participantClass() {
        return participantClass;
    }
}
