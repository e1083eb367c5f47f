package patternkeep.learn.lessons.parser;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import patternkeep.learn.lessons.model.ClassDiagramActivity;
import patternkeep.learn.lessons.model.ClassDiagramActivity.Arrow;
import patternkeep.learn.lessons.model.ClassDiagramActivity.Box;
import patternkeep.learn.lessons.model.ClassDiagramActivity.Relation;
import patternkeep.learn.lessons.source.LessonSourceCodeFinder;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.rules.Role;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/**
 * Builds a class diagram from a {@code classes} block. The roles and arrows are read from the classes by reflection.
 */
final class LessonClassDiagramBuilder {
    private static final int MAX_ROWS = 3;
    private static final int MAX_CLASSES_PER_ROW = 4;
    private static final int MAX_METHODS = 3;

    private final LessonSourceCodeFinder code;
    private final Map<Class<?>, Box> boxes = new LinkedHashMap<>();
    private final Set<String> namedClasses = new HashSet<>();
    private final List<Arrow> arrows = new ArrayList<>();

    LessonClassDiagramBuilder(LessonSourceCodeFinder code) {
        this.code = code;
    }

    /** Each line is a row of classes, each followed by the methods to show: {@code damage.Shield:next,passTo}. */
    ClassDiagramActivity build(List<Row> lines) {
        List<List<Box>> rows = new ArrayList<>();
        for (Row line : lines) {
            List<Row> words = LessonLineSplitter.words(line);
            if (rows.size() == MAX_ROWS || words.size() > MAX_CLASSES_PER_ROW) {
                throw line.error("a diagram has room for " + MAX_ROWS + " rows of " + MAX_CLASSES_PER_ROW + " classes");
            }
            rows.add(words.stream().flatMap(word -> addBox(word).stream()).toList());
        }
        rows.removeIf(List::isEmpty);
        boxes.forEach((from, start) -> boxes.forEach((to, end) -> addArrows(from, start, to, end)));
        return new ClassDiagramActivity(rows, arrows);
    }

    /** Empty if the class has a box already. That happens when two classes of an old lesson have become one. */
    private Optional<Box> addBox(Row word) {
        List<String> methods = Stream.of(word.text().split("[:,]")).skip(1).toList();
        Row name = new Row(word.position(), word.text().replaceFirst(":.*", ""));
        Optional<LessonSourceCodeFinder.DiagramClass> found = code.findDiagramClass(name, methods);
        if (found.isEmpty()
                || methods.size() > MAX_METHODS
                || !namedClasses.add(found.get().id())) {
            throw word.error("name each class once, with up to " + MAX_METHODS + " methods: damage.Shield:next,passTo");
        }
        Class<?> type = found.get().type();
        if (boxes.containsKey(type)) {
            return Optional.empty();
        }
        String stereotype = Modifier.isAbstract(type.getModifiers()) ? "abstract" : "";
        Role role = type.getAnnotation(Role.class);
        Box box = new Box(
                type.getSimpleName(),
                type.isInterface() ? "interface" : stereotype,
                Optional.ofNullable(role).map(part -> new PatternRole(part.pattern(), part.as())),
                found.get().methods(),
                code.sourceOf(type, word));
        boxes.put(type, box);
        return Optional.of(box);
    }

    private void addArrows(Class<?> from, Box start, Class<?> to, Box end) {
        boolean related = to.isAssignableFrom(from);
        if (related && from != to && boxes.keySet().stream().noneMatch(other -> liesBetween(other, from, to))) {
            arrows.add(new Arrow(start, end, Relation.EXTENDS, ""));
        }
        Optional<String> field = Arrays.stream(from.getDeclaredFields())
                .filter(each -> !Modifier.isStatic(each.getModifiers()) && refersTo(each, to))
                .map(Field::getName)
                .min(Comparator.naturalOrder());
        if (field.isPresent() && from != to) {
            arrows.add(new Arrow(start, end, Relation.HOLDS, field.get()));
        } else if (!related && uses(from, start.methods(), to)) {
            arrows.add(new Arrow(start, end, Relation.USES, ""));
        } else if (!related && creates(start, end)) {
            arrows.add(new Arrow(start, end, Relation.CREATES, "new"));
        }
    }

    /**
     * Also true if the field holds a nested class of its owner, such as a list's entry, that refers to the wanted
     * class.
     */
    private static boolean refersTo(Field field, Class<?> wanted) {
        return mentions(field.getGenericType(), wanted)
                || Arrays.stream(field.getDeclaringClass().getDeclaredClasses())
                        .filter(nested -> mentions(field.getGenericType(), nested))
                        .flatMap(nested -> Arrays.stream(nested.getDeclaredFields()))
                        .anyMatch(inner -> !inner.isSynthetic() && mentions(inner.getGenericType(), wanted));
    }

    private static boolean creates(Box from, Box to) {
        return from.methods().stream()
                .flatMap(method -> from.source().members(method).stream())
                .flatMap(method -> method.lines().stream())
                .anyMatch(line -> line.contains("new " + to.name() + "("));
    }

    private static boolean liesBetween(Class<?> middle, Class<?> child, Class<?> parent) {
        return middle != child && middle != parent && middle.isAssignableFrom(child) && parent.isAssignableFrom(middle);
    }

    /** A method draws no arrow if the box of a supertype already shows it. */
    private boolean uses(Class<?> from, List<String> shown, Class<?> to) {
        return Arrays.stream(from.getDeclaredMethods())
                .filter(method -> shown.contains(method.getName()) && !isShownInSupertype(from, method.getName()))
                .flatMap(method -> Stream.concat(
                        Stream.of(method.getGenericReturnType()), Stream.of(method.getGenericParameterTypes())))
                .anyMatch(type -> mentions(type, to));
    }

    private boolean isShownInSupertype(Class<?> type, String method) {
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
