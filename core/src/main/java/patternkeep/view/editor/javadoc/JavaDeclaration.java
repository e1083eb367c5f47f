package patternkeep.view.editor.javadoc;

import java.util.List;

/**
 * A type, or a member of one, with its Javadoc.
 *
 * @param owner the simple name of the type that declares it. For a top-level type it is the package, or empty
 * @param signature as it is written, without annotations and without a body
 * @param description the Javadoc as plain text, with a line for each paragraph
 * @param valueType the simple name of the type that a field holds or a method returns. For a type it is its own name
 * @param supertypes the simple names of the types that a type extends or implements
 * @param members the members and nested types that are not private
 */
public record JavaDeclaration(
        Kind kind,
        String owner,
        String name,
        String signature,
        String description,
        String valueType,
        List<String> supertypes,
        List<JavaDeclaration> members) {

    /** What is declared. A record's component counts as a method. */
    public enum Kind {
        TYPE,
        CONSTRUCTOR,
        METHOD,
        FIELD,
        ENUM_CONSTANT
    }

    static JavaDeclaration member(
            Kind kind, String owner, String name, String signature, String description, String valueType) {
        return new JavaDeclaration(kind, owner, name, signature, description, valueType, List.of(), List.of());
    }

    JavaDeclaration withDescription(String text) {
        return new JavaDeclaration(kind, owner, name, signature, text, valueType, supertypes, members);
    }

    /** The first sentence of the description. */
    String summary() {
        return description.split("\n|(?<=\\.) (?=[A-Z])", 2)[0];
    }
}
