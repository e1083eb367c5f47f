package patternkeep.view.editor.javadoc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import patternkeep.view.editor.javadoc.JavaDeclaration.Kind;

/** What the Javadoc pane shows: the list of types, one type with its members, or the members that have one name. */
public final class JavadocPage {
    private final JavadocIndex index;
    private final String title;
    private final List<Block> blocks = new ArrayList<>();

    /** How a block is drawn. A detail belongs to the block above it. */
    public enum Style {
        HEADING,
        TEXT,
        DETAIL,
        CODE
    }

    /** One paragraph. If it has a link, it opens another page. */
    public record Block(Style style, String text, Optional<Supplier<JavadocPage>> link) {}

    private JavadocPage(JavadocIndex index, String title) {
        this.index = index;
        this.title = title;
    }

    /** An exercise's own types come first, because they have no package. */
    public static JavadocPage listOfTypes(JavadocIndex index) {
        JavadocPage page = new JavadocPage(index, "All types");
        page.add(
                Style.TEXT,
                "Choose a type. Or put the cursor on a name in your code, and open the Javadoc from there.");
        String group = null;
        Comparator<JavaDeclaration> order =
                Comparator.comparing(page::groupOrder).thenComparing(JavaDeclaration::name);
        for (JavaDeclaration type : index.types().stream().sorted(order).toList()) {
            if (!page.packageOf(type).equals(group)) {
                group = page.packageOf(type);
                page.add(Style.HEADING, group.isEmpty() ? "In this exercise" : group);
            }
            page.addLink(type.name(), type);
            page.add(Style.DETAIL, type.summary());
        }
        return page;
    }

    private String groupOrder(JavaDeclaration type) {
        // Only those who write exercises need the checks' API, so it comes last.
        return packageOf(type).replaceFirst("^patternkeep\\.learn", "z");
    }

    /** The declarations must not be empty. They are one type, or members with one name. */
    public static JavadocPage of(JavadocIndex index, List<JavaDeclaration> declarations) {
        JavaDeclaration first = declarations.get(0);
        JavadocPage page = new JavadocPage(index, first.name());
        if (first.kind() == Kind.TYPE) {
            page.addType(first);
        } else {
            declarations.forEach(page::addMember);
        }
        return page;
    }

    private void addType(JavaDeclaration type) {
        add(Style.CODE, type.signature());
        addDescription(type, Style.TEXT);
        if (!packageOf(type).isEmpty()) {
            String outer =
                    index.type(type.owner()).map(owner -> owner.name() + ".").orElse("");
            add(Style.CODE, "import " + packageOf(type) + "." + outer + type.name() + ";");
        }
        String owner = "";
        for (JavaDeclaration member : index.membersOf(type)) {
            if (!member.owner().equals(owner)) {
                owner = member.owner();
                add(Style.HEADING, owner.equals(type.name()) ? "Members" : "Inherited from " + owner);
            }
            addLink(member.signature(), member);
            addDescription(member, Style.DETAIL);
        }
        addTypeLinks("Parent types", type.supertypes());
    }

    private void addMember(JavaDeclaration member) {
        add(Style.CODE, member.signature());
        addDescription(member, Style.TEXT);
        addTypeLinks("Related types", Arrays.asList((member.owner() + " " + member.signature()).split("\\W+")));
    }

    private void addTypeLinks(String heading, List<String> names) {
        List<JavaDeclaration> types = names.stream()
                .distinct()
                .flatMap(name -> index.type(name).stream())
                .toList();
        add(Style.HEADING, types.isEmpty() ? "" : heading);
        for (JavaDeclaration type : types) {
            addLink(type.name(), type);
            add(Style.DETAIL, type.summary());
        }
    }

    private void addDescription(JavaDeclaration declaration, Style style) {
        for (String line : declaration.description().lines().toList()) {
            boolean isCode = line.startsWith(JavadocCommentFormatter.CODE_PREFIX);
            add(isCode ? Style.CODE : style, isCode ? line.substring(1) : line);
        }
    }

    private String packageOf(JavaDeclaration type) {
        return index.type(type.owner()).map(JavaDeclaration::owner).orElse(type.owner());
    }

    private void add(Style style, String text) {
        if (!text.isEmpty()) {
            blocks.add(new Block(style, text, Optional.empty()));
        }
    }

    private void addLink(String text, JavaDeclaration target) {
        blocks.add(new Block(Style.CODE, text, Optional.of(() -> of(index, List.of(target)))));
    }

    public String title() {
        return title;
    }

    public List<Block> blocks() {
        return blocks;
    }
}
