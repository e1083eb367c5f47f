package patternkeep.learn.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.model.AskedQuestion;
import patternkeep.learn.lessons.model.CardOrderingChallenge;
import patternkeep.learn.lessons.model.ClassDiagramActivity;
import patternkeep.learn.lessons.model.CodeDemo;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.PageActivity;
import patternkeep.learn.lessons.model.QuestionActivity;
import patternkeep.learn.lessons.model.RecordedLessonScriptRun;
import patternkeep.rules.effects.GameEvent;

class TeachersLessonTest {
    private final LessonFixture fixture;

    TeachersLessonTest(@TempDir Path home) {
        fixture = new LessonFixture(home);
    }

    private <A extends PageActivity> A activity(int page, Class<A> kind) throws IOException {
        return kind.cast(fixture.read(LessonFixture.sample()).pages().get(page).activity());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aVersionOneLessonInTheFolderRunsHoweverItWasSaved(String charset) throws IOException {
        String text =
                "\uFEFF\n" + LessonFixture.sample().replace("```run", "```RUN").replace("\nroll", "\n\nRoll");
        fixture.save(text.replace("\n", "\r\n").getBytes(Charset.forName(charset)));

        Lesson lesson = new LessonLibrary().find("Two-Shields", fixture.home());

        assertThat(new LessonVerifier(LessonFixture.TRACER).verify(lesson))
                .isEqualTo(new LessonVerifier.Report(1, 3, 1, 1, List.of()));
        assertThat(lesson.chapters()).extracting(Lesson.Chapter::title).containsExactly("Two shields", "More");
    }

    @Test
    void textShowsTheValuesBeforeTheRunAndAQuoteThoseAfter() throws IOException {
        LessonPage page = fixture.read(LessonFixture.sample()).pages().get(0);
        RecordedLessonScriptRun run = ((CodeDemo) page.activity()).script().start();

        assertThat(run.fill(page.introduction()).plainText())
                .isEqualTo("You have 100 health, and {braces} stay in code.");
        assertThat(run.play().fill(page.conclusion()).plainText()).isEqualTo("Now it is 79.");
        assertThat(run.printedLines()).containsExactly("79 left");
        assertThat(run.frames())
                .flatMap(RecordedLessonScriptRun.Frame::events)
                .hasOnlyElementsOfType(GameEvent.Struck.class)
                .hasSize(1);
    }

    @Test
    void aSourceNameFindsTheMemberWithItsAnnotationAndNothingElse() throws IOException {
        List<String> lines = activity(0, CodeDemo.class).sources().get(0).lines();

        assertThat(lines)
                .startsWith("    @Override", "    public int absorb(int damage) {")
                .endsWith("    }")
                .containsOnlyOnce("    }");
    }

    @Test
    void aDiagramIsReadFromTheClasses() throws IOException {
        ClassDiagramActivity diagram = activity(1, ClassDiagramActivity.class);

        assertThat(diagram.boxes()).extracting(ClassDiagramActivity.Box::role).containsOnly("handler");
        assertThat(diagram.arrows())
                .extracting(link -> link.from().name() + " " + link.relation() + " "
                        + link.to().name() + link.label())
                .containsExactly(
                        "Shield EXTENDS Damageable", "Shield HOLDS Damageablenext", "PercentShield EXTENDS Shield");
    }

    @Test
    void aDiagramFollowsNestedEntriesAndFindsWhatAMethodCreates() throws IOException {
        String page =
                "## Page\n```classes\neffects.Subject effects.Observer weapons.Arsenal:iterator weapons.WeaponIterator\n```";
        ClassDiagramActivity diagram = (ClassDiagramActivity)
                fixture.read(LessonFixture.HEADER + page).pages().get(0).activity();

        assertThat(diagram.arrows())
                .extracting(link -> link.from().name() + " " + link.relation() + " "
                        + link.to().name())
                .containsExactly("Subject HOLDS Observer", "Arsenal CREATES WeaponIterator");
    }

    @Test
    void aWalkthroughShowsTheValuesAtEachStep() throws IOException {
        CodeWalkthroughActivity walkthrough = activity(2, CodeWalkthroughActivity.class);

        assertThat(walkthrough.resolve(walkthrough.script().trace(LessonFixture.TRACER)))
                .extracting(step -> step.text().plainText())
                .containsExactly("30 arrives.", "It keeps 9.", "0 is left over.");
    }

    @Test
    void aPredictionIsAnsweredByTheGameOnFreshNumbers() throws IOException {
        LessonPage page = fixture.read(LessonFixture.sample()).pages().get(3);
        Random random = new Random(1);
        Set<String> asked = new TreeSet<>();
        for (int roll = 0; roll < 20; roll++) {
            QuestionActivity activity = (QuestionActivity) page.activity();
            AskedQuestion question = activity.askFirstOf(page, activity.forms(random), random, LessonFixture.TRACER);
            asked.add(question.introduction().plainText() + " " + question.answer());
            assertThat(question.choices())
                    .hasSize(3)
                    .filteredOn(AskedQuestion.Choice::correct)
                    .hasSize(1);
        }

        assertThat(asked).containsExactly("What gets through of 30? 21", "What gets through of 31? 22");
    }

    @Test
    void anyHandThatMeetsTheGoalsWins() throws IOException {
        CardOrderingChallenge challenge = activity(4, CardOrderingChallenge.class);
        CardOrderingChallenge.Card oak = challenge.cards().get(0);
        CardOrderingChallenge.Card star = challenge.cards().get(2);
        CardOrderingChallenge.Attempt broken =
                challenge.attempt(List.of(challenge.cards().get(3)));

        assertThat(challenge.solution()).containsExactly(oak);
        assertThat(challenge.attempt(List.of(star)).isWon()).isTrue();
        assertThat(broken.isWon()).isFalse();
        assertThat(broken.error().orElseThrow().reason()).contains("unknown label 'nothing'");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            version 1 => version 3 => 5:1: this lesson needs a newer Patternkeep
            pattern chain-of-responsibility => pattern obsrver => 7:9: unknown pattern 'obsrver'; did you mean 'observer'?
            ```steps => ```stpes => 42:1: unknown block 'stpes'; did you mean 'steps'?
            PercentShield.absorb\\n => PercentShield.absrob\\n => 22:1: unknown member 'absrob'; did you mean 'absorb'?
            damage.Shield:next => damage.Sheild => 30:1: the game has no class 'damage.Sheild'
            say "{hero.health} left" => hti hero 1 => 19:1: unknown statement 'hti'; did you mean 'hit'?
            say "{hero.health} left" => expect hero.health == 1 => 19:8: expected 'hero.health == 1'
            say "{hero.health} left" => tick 9999 => 19:6: this is over the limit
            say "{hero.health} left" => drill chain armor hero 1 => 19:13: unknown drill 'armor'; did you mean 'armour'?
            say "{hero.health} left" => drill chain armour hero 1.5 => 19:25: a drill takes whole numbers
            it is {hero.health} => it is {hero.helth} => 25:8: unknown property 'helth'
            absorb kept => absorb kpet => 44:1: the run does not come to this
            keeps {kept} => keeps {kpet} => 44:29: unknown variable 'kpet'; did you mean 'kept'?
            roll blow 30 to 31 => roll blow 30 30 => 59:8: the answer was the same on every roll
            solution oak => solution bark => 79:6: the solution does not meet this goal
            solution oak => solution oka => 81:10: unknown card 'oka'; did you mean 'oak'?
            wrong bark => wrong star => 64:1: the wrong hand wins this challenge
            most 1 => start star => 64:1: doing nothing wins this challenge
            ## Walk => ## Classes => 34:1: another page has this title
            """)
    void aMistakeGetsItsLineAndCause(String right, String wrong, String fault) throws IOException {
        String text = LessonFixture.sample().replace(right.translateEscapes(), wrong.translateEscapes());

        assertThat(fixture.errorsOf(text)).singleElement().asString().startsWith(fault);
    }

    @Test
    void hugeOrDeepFilesAreRefusedOrReadWithoutACrash() throws IOException {
        String page = LessonFixture.HEADER + "## Page\n### Note\n";

        assertThat(fixture.errorsOf(page + "x".repeat(300_000)))
                .containsExactly("1:1: a lesson may have at most 300000 characters");
        assertThat(fixture.errorsOf(
                        page + ">".repeat(30_000) + "\n\n" + "*a **b ".repeat(4_000) + "c** d*".repeat(4_000)))
                .isEmpty();
    }

    @Test
    void aBadLessonInTheFolderDoesNotHideTheOthers() throws IOException {
        Path file = fixture.save(LessonFixture.sample().getBytes(StandardCharsets.UTF_8));
        Files.writeString(file.resolveSibling("a.MD"), "No title");
        Files.writeString(file.resolveSibling("b.md"), LessonFixture.sample().replace("id two-shields", "id state"));
        List<BadInputException> faults = new ArrayList<>();

        assertThat(new LessonLibrary().addedIn(fixture.home(), faults::add))
                .extracting(Lesson::id)
                .containsExactly("two-shields");
        assertThat(faults)
                .extracting(BadInputException::reason)
                .containsExactly(
                        "a lesson begins with its title, such as '# Observer'", "another lesson has the id 'state'");
    }

    @Test
    void aTeachersTextIsEscapedInExportedPages() throws IOException {
        Lesson lesson = fixture.read(LessonFixture.HEADER + "## \\[a\\](b)\n### Note\n<script>x</script> \\*y\\*");

        assertThat(LessonExporter.export(List.of(lesson), LessonFixture.TRACER).get("mine.md"))
                .contains("## \\[a\\](b)", "\\<script\\>x\\</script\\> \\*y\\*");
    }

    @Test
    void aRandomlyEditedLessonIsReadOrRefusedWithAPosition() throws IOException {
        Random random = new Random(6);
        List<String> typos = List.of("", "\n", " ", "|", "`", "#", "{", "}", "$", ".", ":", "\"", ">", "*", "0", ",");
        for (int round = 0; round < 60; round++) {
            StringBuilder text = new StringBuilder(LessonFixture.sample());
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(12), typos.get(random.nextInt(typos.size())));

            assertThat(fixture.errorsOf(text.toString())).allMatch(fault -> fault.matches("\\d+:\\d+: .+"));
        }
    }
}
