package patternkeep.usercode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.script.Script;
import patternkeep.usercode.runtime.UserCodeException;
import patternkeep.usercode.runtime.UserCodeOutput;

class UserCodeCompilerTest {
    private static final String IMPORT = "import patternkeep.rules.damage.Shield;\n";

    @AfterEach
    void removeUserCode() {
        CompiledUserCode.none().install();
    }

    private static String shield(String name, String body) {
        return "public class " + name + " extends Shield {\npublic int absorb(int damage) {\n" + body + "\n}\n}\n";
    }

    private static CompiledUserCode compile(String... texts) {
        List<SourceFile> files = new ArrayList<>();
        Stream.of(texts).forEach(text -> files.add(new SourceFile("file " + (files.size() + 1) + ".java", text)));
        return UserCodeCompiler.compile(files);
    }

    private static List<String> run(CompiledUserCode code, String script) {
        assertThat(code.problems()).isEmpty();
        code.install();
        List<String> printed = new ArrayList<>();
        Script.parse("test", "spawn player hero\n" + script).run(printed::add);
        return printed;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "package mine;", "package a.b.c;", "package java.lang;", "package patternkeep.rules;"})
    void aFileMayHaveAnyPackageAndAnyName(String packageLine) {
        CompiledUserCode code = compile(packageLine + IMPORT + shield("Half", "return next().absorb(damage / 2);"));
        assertThat(run(code, "use hero Half\nhit hero 30\nundo\nredo\nprint hero.health"))
                .containsExactly("85");
    }

    @Test
    void aFileInAPackageOfTheGameSeesItsApiButNotItsInternalMembers() {
        String packageLine = "package patternkeep.rules.damage;\n";
        assertThat(compile(packageLine + shield("Half", "return 0;")).problems())
                .isEmpty();
        assertThat(compile(packageLine + shield("Half", "setNext(this); return 0;"))
                        .problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.position()).isEqualTo(new FilePosition("file 1.java", 4, 1)));
    }

    @Test
    void aBrokenFileTakesOnlyTheFilesThatUseItWithIt() {
        CompiledUserCode code = compile(
                "class Helper { static int half(int n) { return n / 2 } }",
                IMPORT + shield("Needy", "return next().absorb(Helper.half(damage));"),
                IMPORT + shield("Alone", "return 0;"));
        assertThat(code.problems())
                .extracting(problem -> problem.position().file())
                .containsExactly("file 1.java");
        assertThat(code.participants()).extracting(Class::getName).containsExactly("Alone");
    }

    @Test
    void aFailedStaticInitialiserDoesNotSpoilOtherFiles() {
        CompiledUserCode code = compile(
                "class Stuck { static { for (int i = 0; i < 1; ) {} } }", IMPORT + shield("Alone", "return 0;"));
        assertThat(code.problems())
                .singleElement()
                .asString()
                .startsWith("file 1.java:1:")
                .contains("100,000 steps");
        assertThat(code.participants()).hasSize(1);
    }

    @Test
    void aNameOfTheGameOrOfAnotherFileIsRefused() {
        CompiledUserCode code = compile(
                IMPORT + shield("PercentShield", "return 0;"),
                "package a;" + IMPORT + shield("Twin", "return 0;"),
                "package b;" + IMPORT + shield("Twin", "return 0;"));
        assertThat(code.problems())
                .extracting(CodeProblem::toString)
                .containsExactly(
                        "file 1.java:2:14: the game already has a class named PercentShield. Give yours another name",
                        "file 3.java:2:14: file 2.java already has a class named Twin. Give yours another name");
    }

    @Test
    void anEndlessLoopIsNamedByItsOwnLineAndNotByAMethodThatItCalls() {
        CompiledUserCode code = compile(IMPORT
                + shield(
                        "Stuck",
                        "int left = damage;\nwhile (left > 0) {\nleft = same(left);\n}\nreturn 0; }\n"
                                + "int same(int n) {\nreturn Integer.sum(n, 0);"));
        assertThatThrownBy(() -> run(code, "use hero Stuck\nhit hero 3"))
                .isInstanceOf(UserCodeException.class)
                .hasMessageStartingWith("file 1.java:5:1: the code ran more than 100,000 steps");
    }

    @Test
    void endlessRecursionIsNamedByTheLineOfItsCall() {
        CompiledUserCode code =
                compile(IMPORT + shield("Again", "int less = damage - 1;\nreturn new Again().absorb(less);"));
        assertThatThrownBy(() -> run(code, "use hero Again\nhit hero 3"))
                .hasMessageStartingWith("file 1.java:5:1: calls are nested more than 200 deep");
    }

    @Test
    void anExceptionInAShieldBehindAnotherNamesTheOneThatThrew() {
        CompiledUserCode code = compile(
                IMPORT + shield("Front", "return next().absorb(damage);"),
                IMPORT + shield("Back", "return 1 / (damage - 3);"));
        assertThatThrownBy(() -> run(code, "use hero Back\nuse hero Front\nhit hero 3"))
                .hasMessage("file 2.java:4:1: the code threw an exception (ArithmeticException: / by zero)");
    }

    @Test
    void eachCallFromTheGameHasItsOwnBudget() {
        CompiledUserCode code =
                compile(IMPORT + shield("Busy", "for (int i = 0; i < 60_000; i++) {} return next().absorb(1);"));
        assertThat(run(code, "use hero Busy\nhit hero 3\nhit hero 3\nhit hero 3\nprint hero.health"))
                .containsExactly("97");
    }

    @Test
    void aRunawayInTheArgumentsOfSuperIsStoppedToo() {
        CompiledUserCode code = compile(IMPORT
                + "abstract class Base extends Shield { Base(int[] all) {} public int absorb(int d) { return 0; } }\n"
                + "class Huge extends Base { Huge() { super(new int[1 << 30]); } }");
        assertThatThrownBy(() -> run(code, "use hero Huge")).hasMessageStartingWith("file 1.java:3:1: the code made");
    }

    @Test
    void aReadOnlySetKeepsItsOrderAfterARestore() {
        CompiledUserCode code = compile(IMPORT
                + shield(
                        "First",
                        "return next().absorb(order.iterator().next()); }\n"
                                + "java.util.Set<Integer> order = java.util.Set.of(9, 1, 5); {"));
        assertThat(run(code, "use hero First\nundo\nredo\nhit hero 3\nprint hero.health"))
                .containsExactly("91");
    }

    @Test
    void aStackAndACopyOnWriteListKeepTheirClassesAfterARestore() {
        CompiledUserCode code = compile(
                "import java.util.*; import java.util.concurrent.*;" + IMPORT
                        + shield(
                                "Lists",
                                "for (Integer item : list) { list.remove(item); stack.push(item); } return next().absorb(stack.pop()); }"
                                        + " Stack<Integer> stack = new Stack<>(); List<Integer> list = new CopyOnWriteArrayList<>(List.of(1, 2)); {"));
        assertThat(run(code, "use hero Lists\nundo\nredo\nhit hero 9\nprint hero.health"))
                .containsExactly("98");
    }

    @Test
    void codeOnALastLineWithNoLineBreakHasItsOwnNumber() {
        assertThat(compile("class Clock {\n static long now = System.nanoTime(); }")
                        .problems())
                .singleElement()
                .asString()
                .startsWith("file 1.java:2:27:");
    }

    @Test
    void printedLinesGoWhereTheThreadSaysAndLongOnesAreCut() throws ReflectiveOperationException {
        CompiledUserCode code = UserCodeSamples.compile(List.of(
                "System.out.print(1); System.err.printf(\"%.1f é%n\", 0.5); System.out.println(\"x\".repeat(9000));"
                        + " System.out.close(); System.out.print(\"end\"); return 0;"));
        UserCodeSamples.run(code, 0);
        List<String> lines = new ArrayList<>();
        try (UserCodeOutput ignored = UserCodeOutput.sendTo(lines::add)) {
            UserCodeSamples.run(code, 0);
        }
        assertThat(lines).containsExactly("10.5 é", "x".repeat(500) + "...", "end");
    }

    @Test
    void codeThatOverflowsTheCompilersStackIsAProblemOfItsOwnFile() {
        CompiledUserCode code = compile(
                "class Deep { int n = " + "-(".repeat(40_000) + "1" + ")".repeat(40_000) + "; }",
                IMPORT + shield("Alone", "return 0;"));
        assertThat(code.problems()).singleElement().asString().startsWith("file 1.java:1:1: the compiler cannot read");
        assertThat(code.participants()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void everyEncodingReadsLikeUtf8(String charset) {
        String text = "// café €\nclass A {}\n";
        byte[] bytes = text.replace("\n", "\r\n").getBytes(Charset.forName(charset));
        assertThat(SourceFile.decode("A.java", bytes).text()).isEqualTo(text);
        assertThat(SourceFile.decode("A.java", ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8))
                        .text())
                .isEqualTo(text);
    }

    @Test
    void aLargeOrBinaryFileIsRefused() {
        assertThatThrownBy(() -> SourceFile.decode("A.java", new byte[SourceFile.MAX_BYTES + 1]))
                .hasMessageContaining("256 KiB");
        assertThatThrownBy(() -> SourceFile.decode("A.java", new byte[] {'P', 'K', 3, 0, 0}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not a text file");
    }

    @Test
    void aFolderGivesItsJavaFilesButNotWhatToolsLeftInIt(@TempDir Path folder) throws IOException {
        for (String name : List.of(
                "b/B.JAVA", "A.java", "._A.java", ".git/C.java", "target/D.java", "A.java~", "module-info.java")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), "");
        }
        assertThat(SourceFile.find(folder)).containsExactly(folder.resolve("A.java"), folder.resolve("b/B.JAVA"));
    }

    @Test
    void theOutlineIgnoresCommentsStringsAndNestedTypes() {
        JavaSourceOutline outline = JavaSourceOutline.of(new SourceFile(
                "x",
                "// package no; class No\npackage a. b; /* class No { */ @Role(as = \"class No {\") record A(int x) {"
                        + " char c = '{'; class Inner {} Object o = B.class; } enum C {"));
        assertThat(outline.packageName()).isEqualTo("a.b");
        assertThat(outline.declaredTypes()).containsExactly("A", "C");
        assertThat(outline.usedNames()).contains("B").doesNotContain("No");
    }
}
