package patternkeep.learn.lessons.source;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.io.PrintableText;
import patternkeep.script.lesson.SourceBlock;

/**
 * A name such as {@code damage.Shield.next}: the end of a package, a class, and perhaps a member.
 *
 * @param member empty for the whole class
 */
public record CodeReference(Class<?> type, String member) {
    private static final Pattern SYNTAX = Pattern.compile("((?:[a-z]+\\.)+[A-Z]\\w*)(?:\\.(\\w+))?");
    private static final List<String> PACKAGE_PREFIXES = List.of("school.", "rules.", "tools.", "view.", "");

    public static CodeReference parse(SourceBlock.Row row) {
        Matcher form = SYNTAX.matcher(row.text());
        if (row.text().length() > 200 || !form.matches()) {
            throw row.error("expected a class such as damage.Shield, or a member such as damage.Shield.next");
        }
        Class<?> type = PACKAGE_PREFIXES.stream()
                .flatMap(layer -> load("patternkeep." + layer + form.group(1)).stream())
                .findFirst()
                .orElseThrow(() -> row.error("the game has no class " + PrintableText.quote(form.group(1))));
        String member = Objects.requireNonNullElse(form.group(2), "");
        return load(type.getName() + "$" + member)
                .map(nested -> new CodeReference(nested, ""))
                .orElse(new CodeReference(type, member));
    }

    /** Without running any of it. */
    private static Optional<Class<?>> load(String name) {
        try {
            return Optional.of(Class.forName(name, false, CodeReference.class.getClassLoader()));
        } catch (ClassNotFoundException | NoClassDefFoundError absent) {
            return Optional.empty();
        }
    }

    public static List<String> methodNamesOf(Class<?> type) {
        return Arrays.stream(type.getDeclaredMethods())
                .filter(method -> !method.isSynthetic())
                .map(Method::getName)
                .distinct()
                .sorted()
                .toList();
    }
}
