package patternkeep.view.editor.javadoc;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.learn.checks.Call;
import patternkeep.learn.checks.Check;
import patternkeep.learn.checks.Checker;
import patternkeep.learn.checks.Sandbox;
import patternkeep.usercode.SourceFile;
import patternkeep.usercode.bytecode.AllowedClasses;
import patternkeep.view.editor.javadoc.JavaDeclaration.Kind;
import patternkeep.view.editor.model.IndexedText;

/** The types whose Javadoc can be shown, by their simple names. It is immutable. */
public final class JavadocIndex {
    private final Map<String, JavaDeclaration> types;

    private JavadocIndex(Map<String, JavaDeclaration> types) {
        this.types = types;
    }

    /** The game's API and the checks' API, read from the sources that the build packs for the lens. */
    public static JavadocIndex ofApi() {
        JavadocIndex index = new JavadocIndex(new LinkedHashMap<>());
        List<Class<?>> api = new ArrayList<>(AllowedClasses.ofGame());
        api.addAll(List.of(Check.class, Checker.class, Sandbox.class, Call.class));
        for (Class<?> type : api) {
            String resource = "/sources/" + type.getName().replace('.', '/') + ".java";
            try (InputStream in = JavadocIndex.class.getResourceAsStream(resource)) {
                // An IDE may build the game without its sources. The editor works without Javadoc.
                String text = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
                index.addAll(new JavaDeclarationParser(new JavaTokenList(new IndexedText(text.replace("\r", ""))), true)
                        .parse());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return index;
    }

    /** These types and those of the files, such as an exercise's given files. */
    public JavadocIndex with(List<SourceFile> files) {
        JavadocIndex index = this;
        for (SourceFile file : files) {
            index = index.with(new JavaTokenList(new IndexedText(file.text())));
        }
        return index;
    }

    JavadocIndex with(JavaTokenList tokens) {
        JavadocIndex index = new JavadocIndex(new LinkedHashMap<>(types));
        index.addAll(new JavaDeclarationParser(tokens, false).parse());
        return index;
    }

    private void addAll(List<JavaDeclaration> declarations) {
        for (JavaDeclaration declaration : declarations) {
            if (declaration.kind() == Kind.TYPE) {
                types.put(declaration.name(), declaration);
                addAll(declaration.members());
            }
        }
    }

    List<JavaDeclaration> types() {
        return List.copyOf(types.values());
    }

    Optional<JavaDeclaration> type(String name) {
        return Optional.ofNullable(types.get(name));
    }

    /** The type, and then each known type that it inherits from, the nearest first. */
    List<JavaDeclaration> hierarchyOf(JavaDeclaration type) {
        List<JavaDeclaration> found = new ArrayList<>(List.of(type));
        for (int i = 0; i < found.size(); i++) {
            for (String name : found.get(i).supertypes()) {
                type(name).filter(parent -> !found.contains(parent)).ifPresent(found::add);
            }
        }
        return found;
    }

    /**
     * The type's own members, and then the inherited ones that it does not override. A method without Javadoc gets that
     * of the method that it overrides.
     */
    List<JavaDeclaration> membersOf(JavaDeclaration type) {
        Map<String, JavaDeclaration> members = new LinkedHashMap<>();
        for (JavaDeclaration declaring : hierarchyOf(type)) {
            for (JavaDeclaration member : declaring.members()) {
                if (member.kind() != Kind.CONSTRUCTOR || declaring.equals(type)) {
                    members.merge(
                            overrideKey(member),
                            member,
                            (own, parent) ->
                                    own.description().isEmpty() ? own.withDescription(parent.description()) : own);
                }
            }
        }
        return List.copyOf(members.values());
    }

    /** The name and the parameters' types. An override may name its parameters differently. */
    private static String overrideKey(JavaDeclaration member) {
        int open = member.signature().indexOf('(');
        int close = member.signature().lastIndexOf(')');
        String parameters = open < 0 || close < open ? "" : member.signature().substring(open, close + 1);
        return member.name() + parameters.replaceAll(" \\w+(?=[,)])", "");
    }
}
