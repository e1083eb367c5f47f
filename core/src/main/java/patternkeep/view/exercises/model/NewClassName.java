package patternkeep.view.exercises.model;

import java.util.List;
import java.util.regex.Pattern;
import patternkeep.io.BadInputException;
import patternkeep.usercode.JavaSourceOutline;
import patternkeep.usercode.SourceFile;

/** Checks the name that a learner types for a new file. */
final class NewClassName {
    /** No Java keyword begins with a capital letter, so none can match. */
    private static final Pattern CLASS_NAME = Pattern.compile("[A-Z][A-Za-z0-9_]*");

    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)con|prn|aux|nul|com\\d|lpt\\d");

    private NewClassName() {}

    /**
     * Returns the class's name, without {@code .java}.
     *
     * @throws BadInputException if no file can have this name beside the existing ones
     */
    static String check(String typed, List<SourceFile> existing) {
        String name = typed.strip().replaceFirst("(?i)\\.java$", "");
        if (!CLASS_NAME.matcher(name).matches()) {
            throw BadInputException.inFile(
                    typed,
                    "Begin with a capital letter, and use only the letters A to Z and digits. For example: FireRule");
        }
        if (WINDOWS_DEVICE.matcher(name).matches()) {
            throw BadInputException.inFile(typed, "Windows does not allow a file with this name. Choose another name");
        }
        for (SourceFile file : existing) {
            // On Windows and macOS, names that differ only in case are the same file.
            if (file.fileName().equalsIgnoreCase(name + ".java")
                    || JavaSourceOutline.of(file).declaredTypes().contains(name)) {
                throw BadInputException.inFile(typed, file.fileName() + " already uses this name. Choose another name");
            }
        }
        return name;
    }
}
