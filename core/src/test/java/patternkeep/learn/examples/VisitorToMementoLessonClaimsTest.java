package patternkeep.learn.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.utils.Array;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Scanner;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.SimpleElementVisitor14;
import javax.swing.undo.StateEdit;
import javax.swing.undo.StateEditable;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Runs what the lessons on Visitor, Iterator, Interpreter and Memento say about Java and its libraries. */
class VisitorToMementoLessonClaimsTest {
    /** A line that ends with this mark must not compile, and every other line must. */
    private static final String REFUSED = "// refused";

    private static final String COMPILER_CLAIMS = """
            sealed interface Shape permits Circle, Square {}
            record Circle() implements Shape {}
            record Square() implements Shape {}
            record Triangle() implements Shape {} // refused
            interface ShapeVisitor { void visit(Circle circle); void visit(Square square); }
            class Forgetful implements ShapeVisitor { public void visit(Circle circle) {} } // refused
            class Loop { void run(Shape shape, ShapeVisitor visitor) { visitor.visit(shape); } } // refused
            class Parent { void accept(ShapeVisitor visitor) { visitor.visit(this); } } // refused
            class Purse { static class Receipt { private int gold; } int read(Receipt r) { return r.gold; } }
            class Caretaker { int read(Purse.Receipt receipt) { return receipt.gold; } } // refused
            """;

    private static final String SWITCH_CLAIMS = """
            sealed interface Shape permits Circle, Square {}
            record Circle() implements Shape {}
            record Square() implements Shape {}
            class Whole { void run(Shape s) { switch (s) { case Circle c -> {} case Square q -> {} } } }
            class Partial { void run(Shape s) { switch (s) { case Circle c -> {} } } } // refused
            """;

    @Test
    void theCompilerRefusesAMissingVisitAVisitOfTheParentTypeAndAReadOfAMemento() throws IOException {
        assertOnlyMarkedLinesAreRefused(COMPILER_CLAIMS, List.of());
    }

    /** Java 17 has the switch of Java 21 as a preview. */
    @Test
    void aSwitchOnTheClassesOfASealedTypeMustHaveThemAll() throws IOException {
        String release = Integer.toString(Runtime.version().feature());

        assertOnlyMarkedLinesAreRefused(SWITCH_CLAIMS, List.of("--enable-preview", "-source", release));
    }

    @Test
    void anElementOfJavaCodeAcceptsAVisitorAndAPathDoesNot() {
        TypeElement string = compile("", List.of(), new DiagnosticCollector<>())
                .getElements()
                .getTypeElement("java.lang.String");
        SimpleElementVisitor14<String, String> visitor = new SimpleElementVisitor14<>() {
            @Override
            public String visitType(TypeElement type, String prefix) {
                return prefix + type.getSimpleName();
            }
        };

        assertThat(string.accept(visitor, "the type ")).isEqualTo("the type String");
        assertThat(Path.class.getMethods()).extracting(Method::getName).doesNotContain("accept");
    }

    @Test
    void anArrayListIteratorCanSkipAnElementWithNoException() {
        DrillRunner run = new DrillRunner(
                "spawn goblin grub",
                "spawn goblin snag",
                "spawn goblin mog",
                "spawn goblin nix",
                "hit mog 30",
                "hit nix 30",
                "drill iterator bury false");

        assertThat(run.printedLines()).hasSize(2).endsWith("After: grub, snag, nix (dead)");
    }

    @Test
    void removeIfRemovesEveryMatch() {
        List<String> names = new ArrayList<>(List.of("a", "b", "", ""));

        names.removeIf(String::isEmpty);

        assertThat(names).containsExactly("a", "b");
    }

    @Test
    void aCollectionIsIterableAndAScannerIsAnIteratorThatThrowsAtItsEnd() {
        Iterator<String> words = new Scanner("one two");

        assertThat(Iterable.class).isAssignableFrom(Collection.class);
        assertThat(words).toIterable().containsExactly("one", "two");
        assertThatThrownBy(words::next).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void nestedLoopsOverOneLibgdxArrayThrow() {
        Array<String> names = Array.with("a", "b");
        List<String> pairs = new ArrayList<>();

        assertThatThrownBy(() -> {
                    for (String outer : names) {
                        for (String inner : names) {
                            pairs.add(outer + inner);
                        }
                    }
                })
                .hasMessageContaining("nested");
        assertThat(pairs).containsExactly("aa", "ab");
    }

    @Test
    void aCompiledRegularExpressionIsNodesWithAMatchMethod() throws ReflectiveOperationException {
        Class<?> node = Pattern.class.getDeclaredField("root").getType();
        Pattern digits = Pattern.compile("[0-9]+");

        assertThat(node.getSimpleName()).isEqualTo("Node");
        assertThat(node.getDeclaredMethods()).extracting(Method::getName).contains("match");
        assertThat(List.of("12", "x", "7"))
                .filteredOn(digits.asMatchPredicate())
                .containsExactly("12", "7");
    }

    @Test
    void aStateEditRestoresTheStateFromBeforeAndAfterAnEdit() {
        EditableTitle title = new EditableTitle();
        StateEdit edit = new StateEdit(title);
        title.text = "after";
        edit.end();

        edit.undo();
        assertThat(title.text).isEqualTo("before");
        edit.redo();
        assertThat(title.text).isEqualTo("after");
    }

    @SuppressWarnings("JdkObsolete") // Swing's interface takes a Hashtable.
    private static final class EditableTitle implements StateEditable {
        private String text = "before";

        @Override
        public void storeState(Hashtable<Object, Object> state) {
            state.put("text", text);
        }

        @Override
        public void restoreState(Hashtable<?, ?> state) {
            text = String.valueOf(state.get("text"));
        }
    }

    private static void assertOnlyMarkedLinesAreRefused(String source, List<String> options) throws IOException {
        DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
        compile(source, options, problems).analyze();
        List<String> lines = source.lines().toList();

        assertThat(problems.getDiagnostics().stream()
                        .filter(problem -> problem.getKind() == Diagnostic.Kind.ERROR)
                        .map(problem -> lines.get((int) problem.getLineNumber() - 1))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        lines.stream().filter(line -> line.endsWith(REFUSED)).toList());
    }

    private static JavacTask compile(
            String source, List<String> options, DiagnosticCollector<JavaFileObject> problems) {
        JavaFileObject file =
                new SimpleJavaFileObject(URI.create("string:///Claims.java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return source;
                    }
                };
        // The claims need only the JDK, and searching the tests' class path is slow.
        List<String> all = new ArrayList<>(List.of("-proc:none", "-classpath", ""));
        all.addAll(options);
        return (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, problems, all, null, List.of(file));
    }
}
