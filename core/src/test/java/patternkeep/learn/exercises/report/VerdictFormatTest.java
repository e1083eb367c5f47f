package patternkeep.learn.exercises.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import patternkeep.io.FilePosition;
import patternkeep.learn.exercises.CheckResult;
import patternkeep.learn.exercises.Verdict;
import patternkeep.usercode.CodeProblem;
import patternkeep.usercode.SourceFile;

class VerdictFormatTest {
    private static final String AWKWARD = "\"]]><a>&\u001B[2J\u009B\0\uFFFF\uD800é";
    private static final FilePosition PLACE = new FilePosition("Mine.java", 2, 9);
    private static final CodeProblem PROBLEM = new CodeProblem(PLACE, 5, "There is no variable with this name.");

    private static Verdict verdict(String message, List<CodeProblem> problems) {
        return new Verdict(
                "mine",
                problems,
                List.of(
                        new CheckResult("Small", problems.isEmpty(), "", Optional.empty(), List.of(), 1),
                        new CheckResult("Large", false, message, Optional.of(PLACE), List.of(message), 2)));
    }

    private static Element xmlOf(Verdict verdict) throws Exception {
        byte[] xml = VerdictFormat.JUNIT.write(verdict).getBytes(StandardCharsets.UTF_8);
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getDocumentElement();
    }

    @Test
    void textHasEachCheckItsCauseAndWhatWasPrinted() {
        assertThat(VerdictFormat.TEXT.write(verdict("got 37", List.of()))).isEqualTo("""
                PASS  Small
                FAIL  Large
                      got 37
                      at Mine.java:2:9
                      Your code printed:
                        got 37

                mine: 1 of 2 checks passed.""");
    }

    @Test
    void jsonHasThePromisedFields() {
        assertThat(VerdictFormat.JSON.write(verdict("got 37", List.of())).replace('"', '\''))
                .isEqualTo("{'version':1,'exercise':'mine','passed':false,'checks':["
                        + "{'name':'Small','passed':true,'message':'','printed':[]},"
                        + "{'name':'Large','passed':false,'message':'Mine.java:2:9: got 37','printed':['got 37']}],"
                        + "'problems':[]}");
    }

    @Test
    void aLearnersTextStaysText() throws Exception {
        Verdict verdict = verdict(AWKWARD, List.of());

        assertThat(VerdictFormat.TEXT.write(verdict)).contains("<U+001B>[2J<U+009B><U+0000>");
        assertThat(VerdictFormat.JSON.write(verdict)).matches("[ -~]*").contains("\\\"]]><a>&\\u001B");
        assertThat(xmlOf(verdict).getElementsByTagName("system-out").item(0).getTextContent())
                .isEqualTo("\"]]><a>&<U+001B>[2J<U+009B><U+0000>??é");
    }

    @Test
    void junitTellsAFailedCheckFromCodeThatDidNotCompile() throws Exception {
        Element failed = xmlOf(verdict("got 37", List.of()));
        Element notCompiled = xmlOf(verdict("", List.of(PROBLEM)));

        assertThat(List.of("tests", "failures", "errors"))
                .map(failed::getAttribute)
                .containsExactly("2", "1", "0");
        assertThat(List.of("failures", "errors")).map(notCompiled::getAttribute).containsExactly("0", "2");
        assertThat(notCompiled.getTextContent()).contains(PROBLEM.toString());
    }

    @Test
    void aProblemIsMarkedInItsLine() {
        SourceFile file = new SourceFile("Mine.java", "class Mine {\n\treturn\tdamag;\n}");

        assertThat(CodeProblemTextWriter.write(PROBLEM, List.of(file))).isEqualTo("""
                Mine.java:2:9: There is no variable with this name.
                    return    damag;
                              ^^^^^""");
    }
}
