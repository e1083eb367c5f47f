package patternkeep.learn.lessons.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.lens.source.SourceFileFinder;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/** Finds the code that a lesson names. In a lesson of version 1, a name is looked up in {@link CodeRenameTable} first. */
public final class LessonSourceCodeFinder {
    private static final int MAX_NAME_LENGTH = 200;
    private static final Pattern SYNTAX = Pattern.compile("((?:[a-z]+\\.)+[A-Z]\\w*)(?:\\.(\\w+))?");
    /** What a lesson may leave out of a class's name, after {@code patternkeep.}. */
    private static final List<String> PACKAGE_PREFIXES = List.of("learn.examples.", "rules.", "script.", "view.", "");

    private final SourceFileFinder sources;
    private final CodeRenameTable oldNames;

    /**
     * A class for a diagram, and the methods to show in its box.
     *
     * @param id the same whenever a lesson names the same class, however it spells the name
     */
    public record DiagramClass(String id, Class<?> type, List<String> methods) {}

    LessonSourceCodeFinder(SourceFileFinder sources, CodeRenameTable oldNames) {
        this.sources = sources;
        this.oldNames = oldNames;
    }

    public static LessonSourceCodeFinder forLessonVersion(int version, SourceFileFinder sources) {
        return new LessonSourceCodeFinder(sources, version == 1 ? CodeRenameTable.ofVersion1() : CodeRenameTable.NONE);
    }

    /** The source of {@code damage.Shield} or {@code damage.Shield.next}. A method comes with its overloads. */
    public List<SourceExcerpt> findSource(Row name) {
        return resolve(name).stream()
                .flatMap(found -> SourceExcerpt.of(found, sources, name).stream())
                .toList();
    }

    /** An error is reported at {@code name}. */
    public SourceExcerpt sourceOf(Class<?> type, Row name) {
        return SourceExcerpt.ofClass(type, sources, name);
    }

    /**
     * Empty if the name is that of a member. A class whose methods have moved is shown by the class that has most of
     * them.
     */
    public Optional<DiagramClass> findDiagramClass(Row name, List<String> methods) {
        Matcher parts = parse(name);
        Optional<ClassRenameEntry> old = oldNames.find(parts.group(1), Objects.requireNonNullElse(parts.group(2), ""));
        CodeReference named = resolve(name).get(0);
        List<CodeReference> shown = new ArrayList<>();
        for (String method : methods) {
            CodeReference today =
                    old.map(each -> each.successorsOf(method).get(0)).orElse(new CodeReference(named.type(), method));
            if (today.methodNames().contains(today.member())) {
                shown.add(today);
            } else if (old.filter(each -> each.listsMethod(method)).isEmpty()) {
                throw name.error(SpellChecker.unknownWordMessage("method", method, named.methodNames()));
            }
        }
        if (old.isEmpty() && !named.member().isEmpty()) {
            return Optional.empty();
        }
        Class<?> type = named.type();
        for (CodeReference method : shown) {
            if (methodsOf(method.type(), shown).size() > methodsOf(type, shown).size()) {
                type = method.type();
            }
        }
        return Optional.of(
                new DiagramClass(old.map(ClassRenameEntry::name).orElse(type.getName()), type, methodsOf(type, shown)));
    }

    private static List<String> methodsOf(Class<?> type, List<CodeReference> methods) {
        return methods.stream()
                .filter(method -> method.type().isAssignableFrom(type))
                .map(CodeReference::member)
                .distinct()
                .toList();
    }

    /** What a line of a {@code steps} block means by {@code type.method}. */
    public List<MethodCallMatcher> findCalls(String type, String method) {
        List<ClassRenameEntry> candidates = oldNames.withSimpleName(type);
        if (candidates.isEmpty()) {
            return List.of(new MethodCallMatcher(type, method, false, Map.of()));
        }
        return candidates.stream().flatMap(old -> old.callsOf(method).stream()).toList();
    }

    /**
     * What a {@code calls} block means by {@code type.method}, where the type may be a supertype and the method
     * {@code *}.
     */
    public List<String> findTracedMethods(String type, String method) {
        List<MethodCallMatcher> calls = new ArrayList<>(findCalls(type, method));
        for (ClassRenameEntry old : oldNames.withSimpleName(type)) {
            oldNames.subtypesOf(old).stream()
                    .filter(subtype -> subtype.listsMethod(method))
                    .forEach(subtype -> calls.addAll(subtype.callsOf(method)));
            if (method.equals(MethodCallMatcher.ANY_METHOD)) {
                old.movedMethods().forEach(moved -> calls.addAll(old.callsOf(moved)));
            }
        }
        return calls.stream()
                .map(call -> call.type() + "." + call.method())
                .distinct()
                .toList();
    }

    private List<CodeReference> resolve(Row name) {
        Matcher parts = parse(name);
        String className = parts.group(1);
        String member = Objects.requireNonNullElse(parts.group(2), "");
        Optional<ClassRenameEntry> old = oldNames.find(className);
        if (old.isPresent()) {
            return oldNames.find(className, member)
                    .map(wholeClass -> List.of(wholeClass.successor()))
                    .orElseGet(() -> old.get().successorsOf(member));
        }
        for (String prefix : PACKAGE_PREFIXES) {
            Optional<Class<?>> type = CodeReference.loadClass(prefix + className);
            if (type.isPresent()) {
                Optional<Class<?>> nested = CodeReference.loadClass(prefix + className + "$" + member);
                return List.of(new CodeReference(nested.orElse(type.get()), nested.isPresent() ? "" : member));
            }
        }
        throw name.error("the game has no class " + PrintableText.quote(className));
    }

    private static Matcher parse(Row name) {
        Matcher parts = SYNTAX.matcher(name.text());
        if (name.text().length() > MAX_NAME_LENGTH || !parts.matches()) {
            throw name.error("expected a class such as damage.Shield, or a member such as damage.Shield.next");
        }
        return parts;
    }
}
