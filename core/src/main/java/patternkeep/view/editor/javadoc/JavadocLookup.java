package patternkeep.view.editor.javadoc;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patternkeep.view.editor.javadoc.JavaDeclaration.Kind;
import patternkeep.view.editor.model.IndexedText;

/**
 * Finds what a name in the editor refers to. It does not compile, so it also works on half-written code: it follows the
 * declared types of variables, and the return types along a chain of calls.
 */
public final class JavadocLookup {
    /** Code with errors can define a variable by itself, as in {@code var a = a.b();}. */
    private static final int MAX_STEPS = 50;

    private static final Set<String> PRIMITIVES =
            Set.of("boolean", "byte", "char", "short", "int", "long", "float", "double");

    private final JavaTokenList tokens;
    private final JavadocIndex index;
    private final List<JavaDeclaration> ownTypes;
    private int steps;

    public JavadocLookup(JavadocIndex known, IndexedText text) {
        tokens = new JavaTokenList(text);
        index = known.with(tokens);
        ownTypes = new JavaDeclarationParser(tokens, false).parse();
    }

    /** The known types, and those that the text declares. */
    public JavadocIndex index() {
        return index;
    }

    /** Several results are overloads, or guesses if the type before the dot is unknown. A variable gives its type. */
    public List<JavaDeclaration> find(int offset) {
        steps = 0;
        int name = tokens.nameAt(offset);
        if (name < 0) {
            return List.of();
        }
        Optional<JavaDeclaration> type = index.type(tokens.get(name));
        if (type.isPresent()) {
            return List.of(type.get());
        }
        boolean isVariable = !tokens.is(name + 1, "(") && !isAfterDot(name);
        Optional<String> variableType = isVariable ? declaredTypeOf(name) : Optional.empty();
        List<JavaDeclaration> members = members(name);
        if (members.isEmpty() || variableType.flatMap(index::type).isPresent()) {
            return variableType.flatMap(index::type).stream().toList();
        }
        return members;
    }

    private boolean isAfterDot(int name) {
        return tokens.is(name - 1, ".") || (tokens.is(name - 1, ":") && tokens.is(name - 2, ":"));
    }

    private List<JavaDeclaration> members(int name) {
        boolean isCall = tokens.is(name + 1, "(") || (tokens.is(name - 2, ":") && isAfterDot(name));
        return candidates(name)
                .filter(member -> member.name().equals(tokens.get(name)))
                .filter(member -> isCall == (member.kind() == Kind.METHOD) || tokens.is(name - 1, "."))
                .distinct()
                .toList();
    }

    private Stream<JavaDeclaration> candidates(int name) {
        Stream<JavaDeclaration> all = index.types().stream().flatMap(type -> type.members().stream());
        int receiver = tokens.is(name - 1, ".") ? name - 2 : name - 3;
        if (!isAfterDot(name) || tokens.is(receiver, "this") || tokens.is(receiver, "super")) {
            // The constant after "case" has no type in front of it.
            return Stream.concat(
                    ownTypes.stream().flatMap(type -> index.membersOf(type).stream()),
                    all.filter(member -> member.kind() == Kind.ENUM_CONSTANT));
        }
        return typeOf(receiver)
                .map(type -> index.type(type).stream().flatMap(known -> index.membersOf(known).stream()))
                .orElse(all);
    }

    /** The type of the expression that ends at this token. Empty if it is unknown. */
    private Optional<String> typeOf(int last) {
        int name = tokens.is(last, ")") ? tokens.otherHalf(last) - 1 : last;
        if (++steps > MAX_STEPS || !tokens.isName(name)) {
            return Optional.empty();
        }
        if (isTypeName(tokens.get(name))) {
            return Optional.of(tokens.get(name));
        }
        Optional<String> declared = name == last ? declaredTypeOf(name) : Optional.empty();
        return declared.or(() -> members(name).stream().findFirst().map(JavaDeclaration::valueType));
    }

    /** Uses the nearest declaration above the name, or else the first one below. */
    private Optional<String> declaredTypeOf(int name) {
        return IntStream.concat(
                        IntStream.iterate(name, at -> at >= 0, at -> at - 1), IntStream.range(name, tokens.size()))
                .filter(at -> tokens.is(at, tokens.get(name)) && !tokens.is(at + 1, "("))
                .filter(at -> isTypeName(tokens.typeBefore(at)) || tokens.is(at - 1, "var"))
                .boxed()
                .findFirst()
                .flatMap(at -> tokens.is(at - 1, "var") ? typeOfInitialiser(at) : Optional.of(tokens.typeBefore(at)));
    }

    private Optional<String> typeOfInitialiser(int name) {
        int end = name;
        while (end < tokens.size() && !tokens.is(end, ";")) {
            end++;
        }
        return tokens.is(name + 1, "=") ? typeOf(end - 1) : Optional.empty();
    }

    /** By convention, a type starts with a capital and a constant has only capitals. */
    private static boolean isTypeName(String word) {
        return PRIMITIVES.contains(word) || word.matches("\\p{Lu}.*\\p{Ll}.*");
    }
}
