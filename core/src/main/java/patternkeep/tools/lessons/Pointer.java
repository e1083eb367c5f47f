package patternkeep.tools.lessons;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.tools.console.Passage;
import patternkeep.tools.text.Printable;

/**
 * A name such as {@code damage.Shield.next}: the end of a package, a class, and perhaps a member.
 *
 * @param member empty for the whole class
 */
record Pointer(Class<?> type, String member) {
    private static final Pattern FORM = Pattern.compile("((?:[a-z]+\\.)+[A-Z]\\w*)(?:\\.(\\w+))?");
    private static final List<String> LAYERS = List.of("school.", "rules.", "tools.", "view.", "");

    static Pointer read(Passage.Row row) {
        Matcher form = FORM.matcher(row.text());
        if (row.text().length() > 200 || !form.matches()) {
            throw row.fault("expected a class such as damage.Shield, or a member such as damage.Shield.next");
        }
        Class<?> type = LAYERS.stream()
                .flatMap(layer -> load("patternkeep." + layer + form.group(1)).stream())
                .findFirst()
                .orElseThrow(() -> row.fault("the game has no class " + Printable.quoted(form.group(1))));
        String member = Objects.requireNonNullElse(form.group(2), "");
        return load(type.getName() + "$" + member)
                .map(nested -> new Pointer(nested, ""))
                .orElse(new Pointer(type, member));
    }

    /** Without running any of it. */
    private static Optional<Class<?>> load(String name) {
        try {
            return Optional.of(Class.forName(name, false, Pointer.class.getClassLoader()));
        } catch (ClassNotFoundException | NoClassDefFoundError absent) {
            return Optional.empty();
        }
    }

    static List<String> membersOf(Class<?> type) {
        return Arrays.stream(type.getDeclaredMethods())
                .filter(method -> !method.isSynthetic())
                .map(Method::getName)
                .distinct()
                .sorted()
                .toList();
    }
}
