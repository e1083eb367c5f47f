package patternkeep.tools.lessons;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import patternkeep.rules.Role;
import patternkeep.tools.console.Passage;
import patternkeep.tools.lens.source.Sources;
import patternkeep.tools.lens.values.Part;
import patternkeep.tools.text.Spelling;

/** Draws up a class map by looking at the real classes. */
final class Surveyor {
    private static final int MOST_ROWS = 3;
    private static final int MOST_IN_A_ROW = 4;
    private static final int MOST_METHODS = 3;

    private final Sources sources;
    private final Map<Class<?>, ClassMap.Box> boxes = new LinkedHashMap<>();

    Surveyor(Sources sources) {
        this.sources = sources;
    }

    /** Each line is a row of classes, each followed by the methods to show: {@code damage.Shield:next,passTo}. */
    ClassMap survey(List<Passage.Row> lines) {
        List<List<ClassMap.Box>> rows = new ArrayList<>();
        for (Passage.Row line : lines) {
            List<Passage.Row> words = Cells.words(line);
            if (rows.size() == MOST_ROWS || words.size() > MOST_IN_A_ROW) {
                throw line.fault("a diagram has room for " + MOST_ROWS + " rows of " + MOST_IN_A_ROW + " classes");
            }
            rows.add(words.stream().map(this::box).toList());
        }
        List<ClassMap.Link> links = new ArrayList<>();
        for (Class<?> from : boxes.keySet()) {
            for (Class<?> to : boxes.keySet()) {
                link(from, to, links);
            }
        }
        return new ClassMap(rows, links);
    }

    private ClassMap.Box box(Passage.Row word) {
        List<String> parts = List.of(word.text().split("[:,]"));
        Pointer pointer = Pointer.read(new Passage.Row(word.place(), word.text().replaceFirst(":.*", "")));
        Class<?> type = pointer.type();
        List<String> methods = parts.subList(1, parts.size());
        List<String> known = Pointer.membersOf(type);
        for (String method : methods) {
            if (!known.contains(method)) {
                throw word.fault(Spelling.unknown("method", method, known));
            }
        }
        if (!pointer.member().isEmpty() || methods.size() > MOST_METHODS || boxes.containsKey(type)) {
            throw word.fault(
                    "name each class once, with up to " + MOST_METHODS + " methods: damage.Shield:next,passTo");
        }
        String sort = Modifier.isAbstract(type.getModifiers()) ? "abstract" : "";
        Role role = type.getAnnotation(Role.class);
        ClassMap.Box box = new ClassMap.Box(
                type.getSimpleName(),
                type.isInterface() ? "interface" : sort,
                Optional.ofNullable(role).map(part -> new Part(part.pattern(), part.as())),
                methods,
                Excerpt.of(type, sources, word));
        boxes.put(type, box);
        return box;
    }

    private void link(Class<?> from, Class<?> to, List<ClassMap.Link> links) {
        ClassMap.Box start = Objects.requireNonNull(boxes.get(from));
        ClassMap.Box end = Objects.requireNonNull(boxes.get(to));
        boolean related = to.isAssignableFrom(from);
        if (related && from != to && boxes.keySet().stream().noneMatch(other -> liesBetween(other, from, to))) {
            links.add(new ClassMap.Link(start, end, ClassMap.Bond.IS, ""));
        }
        Optional<String> field = Arrays.stream(from.getDeclaredFields())
                .filter(each -> !Modifier.isStatic(each.getModifiers()) && leadsTo(each, to))
                .map(Field::getName)
                .min(Comparator.naturalOrder());
        if (field.isPresent() && from != to) {
            links.add(new ClassMap.Link(start, end, ClassMap.Bond.HOLDS, field.get()));
        } else if (!related && uses(from, start.methods(), to)) {
            links.add(new ClassMap.Link(start, end, ClassMap.Bond.USES, ""));
        } else if (!related && makes(start, end)) {
            links.add(new ClassMap.Link(start, end, ClassMap.Bond.MAKES, "new"));
        }
    }

    /** Also by way of a small class of the owner's own, such as an entry in its list. */
    private static boolean leadsTo(Field field, Class<?> wanted) {
        return mentions(field.getGenericType(), wanted)
                || Arrays.stream(field.getDeclaringClass().getDeclaredClasses())
                        .filter(nested -> mentions(field.getGenericType(), nested))
                        .flatMap(nested -> Arrays.stream(nested.getDeclaredFields()))
                        .anyMatch(inner -> !inner.isSynthetic() && mentions(inner.getGenericType(), wanted));
    }

    private static boolean makes(ClassMap.Box from, ClassMap.Box to) {
        return from.methods().stream()
                .flatMap(method -> from.source().members(method).stream())
                .flatMap(method -> method.lines().stream())
                .anyMatch(line -> line.contains("new " + to.name() + "("));
    }

    private static boolean liesBetween(Class<?> middle, Class<?> child, Class<?> parent) {
        return middle != child && middle != parent && middle.isAssignableFrom(child) && parent.isAssignableFrom(middle);
    }

    /** A method that a class above it in the diagram has too draws no second arrow. */
    private boolean uses(Class<?> from, List<String> shown, Class<?> to) {
        return Arrays.stream(from.getDeclaredMethods())
                .filter(method -> shown.contains(method.getName()) && !isShownAbove(from, method.getName()))
                .flatMap(method -> Stream.concat(
                        Stream.of(method.getGenericReturnType()), Stream.of(method.getGenericParameterTypes())))
                .anyMatch(type -> mentions(type, to));
    }

    private boolean isShownAbove(Class<?> type, String method) {
        return boxes.entrySet().stream()
                .anyMatch(box -> box.getKey() != type
                        && box.getKey().isAssignableFrom(type)
                        && box.getValue().methods().contains(method));
    }

    private static boolean mentions(Type type, Class<?> wanted) {
        if (type instanceof ParameterizedType generic) {
            return generic.getRawType() == wanted
                    || Arrays.stream(generic.getActualTypeArguments()).anyMatch(each -> mentions(each, wanted));
        }
        if (type instanceof WildcardType any) {
            return mentions(any.getUpperBounds()[0], wanted);
        }
        return type == wanted || (type instanceof Class<?> plain && plain.getComponentType() == wanted);
    }
}
