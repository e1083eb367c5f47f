package patternkeep.learn.lessons.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.io.FilePosition;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.PageScript;
import patternkeep.lens.LessonTracer;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.source.SourceFileFinder;
import patternkeep.rules.DesignPattern;
import patternkeep.script.lesson.ScriptSourceLines;

/** Uses an invented table of old names, with every kind of change that the real one can describe. */
class CodeFinderTest {
    private static final String TABLE = """
            school.old.Clerk -> @chain.SignInInterceptor
              extends school.old.Link
              count -> #entries
              output -> #log
              handle() -> #intercept
              handle() guest -> visitor
              handle() coins -> gold
              handle() spare ~>
              open() ~> @chain.VaultDoorInterceptor#intercept
              shut() ~> @chain.VaultDoorInterceptor#openings
              pay() ~> @chain.WagePayingHandler
              refuse() ~> @chain.VaultGuardInterceptor#intercept
            school.old.Door -> @chain.VaultDoorInterceptor
              extends school.old.Link
            school.old.Link -> @chain.VaultInterceptor
              pass() -> #intercept
            school.old.Gone ~> @chain.VaultInterceptorChain#proceed
            school.old.Receipt -> @memento.SaveablePurse$Receipt
            school.old.Purse -> @memento.SaveablePurse
            school.old.Purse$Slip -> @memento.SaveablePurse$Receipt
            school.chain.VaultDoorInterceptor -> @chain.VaultGuardInterceptor
            """.replace("@", "learn.examples.");
    private static final LessonTracer TRACER = new LessonTracer(LensClassAndSourceReader.ofGame());

    private final LessonSourceCodeFinder finder = new LessonSourceCodeFinder(
            new SourceFileFinder(LensClassAndSourceReader.ofGame()),
            new CodeRenameTable(TABLE.lines().toList()));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            old.Clerk            | final class SignInInterceptor
            old.Clerk.handle     | public int intercept(
            old.Clerk.output     | private final Consumer<String> log;
            old.Clerk.Clerk      | SignInInterceptor(Consumer
            old.Clerk.entries    | int entries()
            old.Clerk.shut       | int openings()
            old.Clerk.pay        | record WagePayingHandler(
            old.Gone             | private int proceed(
            old.Purse.Slip       | static final class Receipt
            old.Receipt.gold     | private final int gold;
            chain.VaultDoorInterceptor      | record VaultGuardInterceptor(
            chain.SignInInterceptor    | final class SignInInterceptor
            """)
    void anOldNameShowsTodaysCode(String name, String declaration) {
        assertThat(finder.findSource(row(name)))
                .singleElement()
                .extracting(excerpt -> excerpt.lines().stream()
                        .map(String::strip)
                        .filter(line -> !line.matches("[/*@].*"))
                        .findFirst()
                        .orElseThrow())
                .asString()
                .startsWith(declaration);
    }

    @Test
    void aMisspeltMemberOfAnOldClassIsStillAnError() {
        assertThatThrownBy(() -> finder.findSource(row("old.Clerk.hadnle")))
                .hasMessageContaining("unknown member 'hadnle'");
        assertThatThrownBy(() -> finder.findDiagramClass(row("old.Clerk"), List.of("hadnle")))
                .hasMessageContaining("unknown method 'hadnle'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            handle           | SignInInterceptor [intercept]
            handle pay       | SignInInterceptor [intercept]
            handle open      | SignInInterceptor [intercept]
            handle open shut | VaultDoorInterceptor [intercept, openings]
            """)
    void aDiagramShowsTheClassThatHasMostOfTheMethods(String methods, String box) {
        LessonSourceCodeFinder.DiagramClass found = finder.findDiagramClass(
                        row("old.Clerk"), List.of(methods.split(" ")))
                .orElseThrow();

        assertThat(found.type().getSimpleName() + " " + found.methods()).isEqualTo(box);
    }

    @Test
    void aCallsBlockFollowsInheritedAndMovedMethods() {
        assertThat(finder.findTracedMethods("Door", "pass")).containsExactly("VaultDoorInterceptor.intercept");
        assertThat(finder.findTracedMethods("Link", "handle")).contains("SignInInterceptor.intercept");
        assertThat(finder.findTracedMethods("Clerk", "*"))
                .contains("SignInInterceptor.*", "VaultDoorInterceptor.intercept", "WagePayingHandler.*");
        assertThat(finder.findTracedMethods("Iterator", "next")).containsExactly("Iterator.next");
    }

    @Test
    void stepsFollowRenamedAndMovedMethodsAndTheirVariables() {
        assertThat(walk(
                        "Clerk.handle.|{guest} comes",
                        "Clerk.open.|moved",
                        "Clerk.pay.|gone",
                        "Door.pass.returns|{returned}",
                        "Clerk.handle.coins|{coins} for entry {count}"))
                .containsExactly(
                        "SignInInterceptor CALL: \"knight\" comes",
                        "VaultDoorInterceptor CALL: moved",
                        "WagePayingHandler CALL: gone",
                        "VaultDoorInterceptor RETURN: 10",
                        "SignInInterceptor LINE: 10 for entry 1");
    }

    @Test
    void aStepWhoseVariableIsGoneStopsAtTheEndOfTheCall() {
        assertThat(walk("Clerk.handle.spare|{spare}"))
                .containsExactly("SignInInterceptor RETURN: (no longer in the code)");
    }

    @Test
    void aStepWhoseSuccessorDoesNotRunInTimeStaysAtTheStepBefore() {
        assertThat(walk("Clerk.handle.|first", "Clerk.refuse.|never runs", "Clerk.pay.|runs later", "Door.pass.|last"))
                .containsExactly(
                        "SignInInterceptor CALL: first",
                        "SignInInterceptor CALL: never runs",
                        "SignInInterceptor CALL: runs later",
                        "VaultDoorInterceptor CALL: last");
    }

    /** Each step is {@code Class.method.moment|text}. A knight passes the clerk and the door. */
    private List<String> walk(String... steps) {
        ScriptSourceLines run = ScriptSourceLines.of(List.of("drill chain vault \"knight\" \"clerk\" \"door\""));
        PageScript script = new PageScript(
                Optional.of(DesignPattern.CHAIN_OF_RESPONSIBILITY), ScriptSourceLines.EMPTY, run, List.of());
        List<CodeWalkthroughActivity.Step> parsed = Arrays.stream(steps)
                .map(step -> step.split("[.|]", 4))
                .map(parts -> new CodeWalkthroughActivity.Step(
                        FilePosition.startOf("lesson"),
                        finder.findCalls(parts[0], parts[1]),
                        parts[2],
                        LessonText.of(parts[3])))
                .toList();
        return new CodeWalkthroughActivity(script, parsed)
                .resolve(script.trace(TRACER)).stream()
                        .map(step -> step.cursor().call().receiver().type() + " "
                                + step.cursor().step().kind() + ": "
                                + step.text().plainText())
                        .toList();
    }

    private static ScriptSourceLines.Row row(String text) {
        return new ScriptSourceLines.Row(FilePosition.startOf("lesson"), text);
    }
}
