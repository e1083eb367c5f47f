package patternkeep.learn.exercises;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.learn.checks.Check;
import patternkeep.learn.checks.Checker;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.JavaSourceOutline;
import patternkeep.usercode.SourceFile;

/**
 * One {@link Check} annotation. It is read from the source, because a check needs its name also when it does not
 * compile against the learner's code.
 */
record CheckDeclaration(SourceFile file, FilePosition position, String name, String needs) {
    private static final Pattern ANNOTATION =
            Pattern.compile("@(?:patternkeep\\.learn\\.checks\\.)?Check\\s*\\([^)]*\\)");
    private static final Pattern KEY_NAME_OR_STRING = Pattern.compile("(\\w+)\\s*(=)?|\"((?:[^\"\\\\]++|\\\\.)*+)\"");

    static List<CheckDeclaration> allIn(List<SourceFile> files) {
        List<CheckDeclaration> found = new ArrayList<>();
        for (SourceFile file : files) {
            Matcher annotation = ANNOTATION.matcher(JavaSourceOutline.withoutCommentsAndStrings(file.text()));
            while (annotation.find()) {
                FilePosition position = FilePosition.startOf(file.name()).after(file.text(), 0, annotation.start());
                int start = file.text().indexOf('(', annotation.start());
                Map<String, String> values = valuesIn(file.text().substring(start, annotation.end()), file, position);
                found.add(new CheckDeclaration(
                        file, position, values.getOrDefault("value", ""), values.getOrDefault("needs", "")));
            }
        }
        return found;
    }

    /** A value is made of strings and of the file's own constants, joined by {@code +}. */
    private static Map<String, String> valuesIn(String arguments, SourceFile file, FilePosition position) {
        Map<String, String> values = new HashMap<>();
        String key = "value";
        for (Matcher part = KEY_NAME_OR_STRING.matcher(arguments); part.find(); ) {
            if (part.group(2) != null) {
                key = part.group(1);
            } else if (part.group(1) != null) {
                values.merge(key, constant(part.group(1), file, position), String::concat);
            } else {
                values.merge(key, unescape(part.group(3), position), String::concat);
            }
        }
        return values;
    }

    private static String constant(String name, SourceFile file, FilePosition position) {
        Matcher declaration = Pattern.compile("\\bString\\s+" + name + "\\s*=([\\s+]*);")
                .matcher(JavaSourceOutline.withoutCommentsAndStrings(file.text()));
        if (!declaration.find()) {
            throw new BadInputException(
                    position, "@Check can hold only text in quotes, or a constant of this file that holds such text");
        }
        return KEY_NAME_OR_STRING
                .matcher(file.text().substring(declaration.start(1), declaration.end(1)))
                .results()
                .filter(part -> part.group(3) != null)
                .map(part -> unescape(part.group(3), position))
                .collect(Collectors.joining());
    }

    private static String unescape(String literal, FilePosition position) {
        try {
            return literal.translateEscapes();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(position, "this text has a backslash that cannot be read here");
        }
    }

    /** Empty if the file did not compile. */
    Optional<Method> methodIn(CompiledUserCode code) {
        if (!code.sources().contains(file)) {
            return Optional.empty();
        }
        return Optional.of(code.classesOf(file).stream()
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Check.class)
                        && method.getAnnotation(Check.class).value().equals(name)
                        && List.of(method.getParameterTypes()).equals(List.of(Checker.class)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        position, "a check needs its name in quotes, and a method that takes one Checker")));
    }
}
