package patternkeep.view.editor.javadoc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import patternkeep.view.editor.javadoc.JavaDeclaration.Kind;

/** Reads the types and members that a Java text declares. It skips method bodies, and accepts code with errors. */
final class JavaDeclarationParser {
    private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");
    private static final Set<String> HEADER_ENDS = Set.of("{", ";", "=", "}");
    private static final int MAX_DEPTH = 20;
    private static final int MAX_CONSTANT_LENGTH = 20;

    private final JavaTokenList tokens;
    private final boolean apiOnly;

    /** The type whose body is being read. At the top level, its name is the package. */
    private record Owner(String name, boolean isInterface, int depth) {}

    /** With {@code apiOnly}, package-private declarations are left out, as private ones always are. */
    JavaDeclarationParser(JavaTokenList tokens, boolean apiOnly) {
        this.tokens = tokens;
        this.apiOnly = apiOnly;
    }

    /** The top-level types. */
    List<JavaDeclaration> parse() {
        String packageName = tokens.is(0, "package") ? tokens.join(1, find(0, tokens.size(), Set.of(";"))) : "";
        return readBody(0, tokens.size(), new Owner(packageName, false, 0)).stream()
                .filter(declaration -> declaration.kind() == Kind.TYPE)
                .toList();
    }

    private List<JavaDeclaration> readBody(int from, int to, Owner owner) {
        List<JavaDeclaration> found = new ArrayList<>();
        int start = from;
        while (start < to && owner.depth() < MAX_DEPTH) {
            int headerEnd = find(tokens.skipAnnotations(start), to, HEADER_ENDS);
            int end = switch (tokens.get(headerEnd)) {
                case "{" -> Math.min(to, tokens.otherHalf(headerEnd));
                case "=" -> find(headerEnd, to, Set.of(";"));
                default -> headerEnd;
            };
            readDeclaration(start, headerEnd, end, owner).ifPresent(found::add);
            start = end + 1;
        }
        return found;
    }

    private Optional<JavaDeclaration> readDeclaration(int start, int headerEnd, int end, Owner owner) {
        int first = tokens.skipAnnotations(start);
        List<String> words =
                IntStream.range(first, headerEnd).mapToObj(tokens::get).toList();
        boolean inApi = owner.isInterface() || words.contains("public") || words.contains("protected");
        if (words.contains("private") || (apiOnly && !inApi)) {
            return Optional.empty();
        }
        int bracket = find(first, headerEnd, Set.of("("));
        int keyword = find(first, bracket, TYPE_KEYWORDS);
        if (keyword + 1 < bracket && tokens.isName(keyword + 1)) {
            return Optional.of(readType(start, keyword, headerEnd, end, owner));
        }
        String name = tokens.get(bracket - 1);
        // This leaves out initialiser blocks, and a record's short constructor, which the record's header shows.
        if (!tokens.isName(bracket - 1) || words.isEmpty() || (bracket == headerEnd && tokens.is(headerEnd, "{"))) {
            return Optional.empty();
        }
        Kind callable = name.equals(owner.name()) ? Kind.CONSTRUCTOR : Kind.METHOD;
        String value = tokens.is(headerEnd, "=") && words.contains("static")
                ? tokens.textBetween(headerEnd, end).strip()
                : "";
        String signature = tokens.join(first, headerEnd)
                + (value.isEmpty() || value.length() > MAX_CONSTANT_LENGTH ? "" : " = " + value);
        return Optional.of(JavaDeclaration.member(
                bracket == headerEnd ? Kind.FIELD : callable,
                owner.name(),
                name,
                signature,
                tokens.javadocBefore(start),
                tokens.typeBefore(bracket - 1)));
    }

    private JavaDeclaration readType(int start, int keyword, int headerEnd, int end, Owner outer) {
        String name = tokens.get(keyword + 1);
        String description = tokens.javadocBefore(start);
        List<JavaDeclaration> members = new ArrayList<>();
        int bodyStart = headerEnd + 1;
        if (tokens.is(keyword, "enum")) {
            int constantsEnd = find(bodyStart, end, Set.of(";"));
            members.addAll(readEnumConstants(bodyStart, constantsEnd, name));
            bodyStart = constantsEnd + 1;
        } else if (tokens.is(keyword, "record")) {
            members.addAll(readComponents(find(keyword, headerEnd, Set.of("(")), headerEnd, name, description));
        }
        members.addAll(readBody(bodyStart, end, new Owner(name, tokens.is(keyword, "interface"), outer.depth() + 1)));
        String signature = tokens.join(start, headerEnd);
        List<String> supertypes = supertypes(keyword + 2, headerEnd);
        return new JavaDeclaration(Kind.TYPE, outer.name(), name, signature, description, name, supertypes, members);
    }

    private List<String> supertypes(int from, int to) {
        List<String> names = new ArrayList<>();
        for (int at = from; at < to && !tokens.is(at, "permits"); at++) {
            if (tokens.is(at, "<") || tokens.is(at, "(")) {
                at = tokens.otherHalf(at);
            } else if (Character.isUpperCase(tokens.get(at).charAt(0))) {
                names.add(tokens.get(at));
            }
        }
        return names;
    }

    private List<JavaDeclaration> readEnumConstants(int from, int to, String owner) {
        List<JavaDeclaration> constants = new ArrayList<>();
        for (int at = from; at < to; at = find(at, to, Set.of(",")) + 1) {
            String name = tokens.get(tokens.skipAnnotations(at));
            constants.add(JavaDeclaration.member(
                    Kind.ENUM_CONSTANT, owner, name, owner + "." + name, tokens.javadocBefore(at), owner));
        }
        return constants;
    }

    /** Each component's accessor. Its description is the record's {@code @param} text. */
    private List<JavaDeclaration> readComponents(int bracket, int headerEnd, String owner, String description) {
        List<JavaDeclaration> accessors = new ArrayList<>();
        int to = bracket < headerEnd ? Math.min(headerEnd, tokens.otherHalf(bracket)) : bracket;
        int start = bracket + 1;
        for (int at = start; at <= to && start < to; at++) {
            if (tokens.is(at, "<")) {
                at = tokens.otherHalf(at);
            } else if (at == to || tokens.is(at, ",")) {
                String name = tokens.get(at - 1);
                String text = description
                        .lines()
                        .filter(line -> line.startsWith(name + ":"))
                        .findFirst()
                        .orElse("");
                String signature = "public " + tokens.join(start, at) + "()";
                accessors.add(
                        JavaDeclaration.member(Kind.METHOD, owner, name, signature, text, tokens.typeBefore(at - 1)));
                start = at + 1;
            }
        }
        return accessors;
    }

    /** The first of these tokens that is not inside brackets or braces. It is {@code to} if there is none. */
    private int find(int from, int to, Set<String> wanted) {
        int at = from;
        while (at < to && !wanted.contains(tokens.get(at))) {
            at = (tokens.is(at, "(") || tokens.is(at, "{") ? tokens.otherHalf(at) : at) + 1;
        }
        return Math.min(at, to);
    }
}
