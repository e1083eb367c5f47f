package patternkeep.view.editor.javadoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.usercode.SourceFile;
import patternkeep.view.editor.javadoc.JavaDeclaration.Kind;
import patternkeep.view.editor.model.IndexedText;

class JavadocLookupTest {
    private static final JavadocIndex API = JavadocIndex.ofApi();
    private static final JavadocIndex WITH_GIVEN = API.with(List.of(new SourceFile("Bag.java", """
            import java.util.*;
            /** Holds {@link Item items}. */
            final class Bag implements Iterable<Item> {
                private int hidden = 1;
                Map<String, int[]> counts = new HashMap<>() {{ put("}", new int[] {1, 2}); }};
                static { }
                /** The first {@code List<Item>} entry. */
                @SuppressWarnings({"a", "b"})
                Item first(@Deprecated int from) { return null; }
                /** @param weight in grams */
                record Item(Map<String, Bag> parts, int weight) {}
            }
            """)));

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            class A extends Shi|eld {} => patternkeep.rules.damage.Shield
            class A extends Shield { int f() { return ne|xt().absorb(1); } } => Shield.next
            class A extends Shield { int f() { return next().absorb|(1 => Damageable.absorb
            class A extends Shield { int f() { return next().absorb(| => Damageable.absorb
            class A extends Shield { public String la|bel() {} } => A.label
            class A { void f(StanceContext c) { c.locomotion().r|un(1); } } => Locomotion.run
            class A { void f(GameCharacter c) { c.r|un(1, true); } } => GameCharacter.run
            class A { void f(StanceContext c) { var s = c.stamina(); s.re|st(); } } => Stamina.rest
            class A { void f(MoveEvent e) { e.character().|x(); } } => GameCharacter.x
            class A { void f(MoveEvent e) { e.|x(); } } => MoveEvent.x
            class A { void f(Enemy self) { se|lf.attack(); } } => patternkeep.rules.behaviour.Enemy
            class A { void f() { this.inner.abs|orb(1); } Damageable inner; } => Damageable.absorb
            class A { int a = Stamina.M|AX; } => Stamina.MAX
            class A { void f() { switch (s) { case ATT|ACK => Stat.ATTACK
            class A { void f() { modes.map(FireMode::na|me) => FireMode.name
            class A { void f() { all.forEach(q -> q.setV|alue(1)); } } => StatQuery.setValue
            class A { void f(WeaponVisitor v) { v.vi|sit(w); } } => WeaponVisitor.visit WeaponVisitor.visit WeaponVisitor.visit
            class A { void f(Bag bag) { bag.first(0).wei|ght(); } } => Item.weight
            class A { void f(Checker check) { check.newSandbox().r|un("") => Sandbox.run
            class A { void f(List<Shield> all) { all.ne|xt(); } } => nothing
            class A { void f(int value) { val|ue++; } } => nothing
            class A { void f() { var a = a.a; a|; } } => nothing
            // Shi|eld => nothing
            """)
    void findsWhatANameRefersTo(String code, String expected) {
        List<JavaDeclaration> found =
                new JavadocLookup(WITH_GIVEN, new IndexedText(code.replace("|", ""))).find(code.indexOf('|'));
        String names =
                found.stream().map(each -> each.owner() + "." + each.name()).collect(Collectors.joining(" "));
        assertThat(names.isEmpty() ? "nothing" : names).isEqualTo(expected);
    }

    @Test
    void anOverrideShowsTheJavadocThatItInherits() {
        String code = "class A extends Shield { @Override public int absorb(int hit) { return 0; } }";
        assertThat(new JavadocLookup(API, new IndexedText(code)).find(code.indexOf("absorb")))
                .singleElement()
                .satisfies(found -> assertThat(found.description()).startsWith("Takes a hit."));
    }

    @Test
    void aGivenTypesPageListsWhatALearnerCanUse() {
        JavadocPage page =
                JavadocPage.of(WITH_GIVEN, List.of(WITH_GIVEN.type("Bag").orElseThrow()));
        assertThat(page.blocks())
                .map(JavadocPage.Block::text)
                .containsExactly(
                        "final class Bag implements Iterable<Item>",
                        "Holds items.",
                        "Members",
                        "Map<String, int[]> counts",
                        "Item first(int from)",
                        "The first List<Item> entry.",
                        "record Item(Map<String, Bag> parts, int weight)",
                        "weight: in grams");
    }

    @Test
    void halfWrittenCodeNeverFails() throws IOException {
        String source = Files.readString(Path.of("src/main/java/patternkeep/rules/weapons/Projectile.java"))
                + "enum E { A(1) { }, @B } @interface F { int a() default 1; } record R<T>(T t) {}";
        for (int cut = source.indexOf("public record"); cut < source.length(); cut += 3) {
            for (String text : List.of(source.substring(0, cut), source.substring(cut))) {
                JavadocLookup lookup = new JavadocLookup(API, new IndexedText(text));
                assertThat(lookup.find(text.length()))
                        .allMatch(found -> text.contains(found.name()) || found.kind() == Kind.TYPE);
            }
        }
    }

    @Test
    void everyTypeOfTheApiPageShowsExactlyItsPublicAndProtectedMembers() throws Exception {
        List<String> classNames = Pattern.compile("src/main/java/([\\w/]+)\\.java")
                .matcher(Files.readString(Path.of("../docs/learning/api.md")))
                .results()
                .map(link -> link.group(1).replace('/', '.'))
                .toList();
        assertThat(classNames).isNotEmpty();
        for (String className : classNames) {
            Class<?> type = Class.forName(className);
            Stream<String> expected = Stream.<Member[]>of(type.getDeclaredMethods(), type.getDeclaredFields())
                    .flatMap(Stream::of)
                    .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                    .filter(member -> !member.isSynthetic())
                    .map(Member::getName)
                    .filter(name -> !name.matches("values|valueOf|toString|hashCode|equals"));
            assertThat(API.type(type.getSimpleName()).orElseThrow().members())
                    .as(className)
                    .filteredOn(member -> member.kind() != Kind.CONSTRUCTOR && member.kind() != Kind.TYPE)
                    .map(JavaDeclaration::name)
                    .containsExactlyInAnyOrderElementsOf(expected.toList());
        }
    }

    /** An override inherits its Javadoc, and a record's accessor has the text of its {@code @param}. */
    @Test
    void everyApiTypeAndMemberHasJavadocExceptEnumConstants() {
        assertThat(API.types().stream().flatMap(type -> Stream.concat(Stream.of(type), API.membersOf(type).stream())))
                .filteredOn(declaration -> declaration.kind() != Kind.ENUM_CONSTANT)
                .filteredOn(declaration -> declaration.description().isBlank())
                .map(declaration -> declaration.owner() + "." + declaration.name())
                .isEmpty();
    }

    @Test
    void everyLinkOpensAPageWithoutMarkup() {
        for (JavadocPage.Block type : JavadocPage.listOfTypes(API).blocks()) {
            type.link()
                    .ifPresent(link -> assertThat(link.get().blocks())
                            .isNotEmpty()
                            .allSatisfy(block -> {
                                assertThat(block.text())
                                        .doesNotContainPattern(
                                                "\\{@|@param|@throws|@return|</?(p|pre|li|ul)>|&\\w+;|\\*/");
                                block.link()
                                        .ifPresent(member -> assertThat(
                                                        member.get().blocks())
                                                .isNotEmpty());
                            }));
        }
    }
}
