package patternkeep.tools.lessons;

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
import patternkeep.rules.effects.GameEvent;
import patternkeep.tools.text.BadInput;

class TeachersLessonTest {
    private final Homework homework;

    TeachersLessonTest(@TempDir Path home) {
        homework = new Homework(home);
    }

    private <A extends Activity> A activity(int page, Class<A> kind) throws IOException {
        return kind.cast(homework.read(Homework.sample()).leaves().get(page).activity());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aVersionOneLessonInTheFolderRunsHoweverItWasSaved(String charset) throws IOException {
        String text = "\uFEFF\n" + Homework.sample().replace("```run", "```RUN").replace("\nroll", "\n\nRoll");
        homework.save(text.replace("\n", "\r\n").getBytes(Charset.forName(charset)));

        Lesson lesson = new Library().find("Two-Shields", homework.home());

        assertThat(new Examiner(Homework.TRACER).examine(lesson)).isEqualTo(new Examiner.Report(1, 3, 1, 1, List.of()));
        assertThat(lesson.chapters()).extracting(Lesson.Chapter::title).containsExactly("Two shields", "More");
    }

    @Test
    void textShowsTheValuesBeforeTheRunAndAQuoteThoseAfter() throws IOException {
        Leaf leaf = homework.read(Homework.sample()).leaves().get(0);
        Performance performance = ((Demo) leaf.activity()).sketch().perform();

        assertThat(performance.fill(leaf.before()).plain())
                .isEqualTo("You have 100 health, and {braces} stay in code.");
        assertThat(performance.play().fill(leaf.after()).plain()).isEqualTo("Now it is 79.");
        assertThat(performance.said()).containsExactly("79 left");
        assertThat(performance.frames())
                .flatMap(Performance.Frame::events)
                .hasOnlyElementsOfType(GameEvent.Struck.class)
                .hasSize(1);
    }

    @Test
    void aPointerFindsTheMemberWithItsAnnotationAndNothingElse() throws IOException {
        List<String> lines = activity(0, Demo.class).sources().get(0).lines();

        assertThat(lines)
                .startsWith("    @Override", "    public int absorb(int damage) {")
                .endsWith("    }")
                .containsOnlyOnce("    }");
    }

    @Test
    void aDiagramIsReadFromTheClasses() throws IOException {
        ClassMap map = activity(1, ClassMap.class);

        assertThat(map.boxes()).extracting(ClassMap.Box::role).containsOnly("handler");
        assertThat(map.links())
                .extracting(link ->
                        link.from().name() + " " + link.bond() + " " + link.to().name() + link.label())
                .containsExactly("Shield IS Damageable", "Shield HOLDS Damageablenext", "PercentShield IS Shield");
    }

    @Test
    void aDiagramSeesThroughAListsEntriesAndFindsWhatAMethodMakes() throws IOException {
        String page =
                "## Page\n```classes\neffects.Subject effects.Observer weapons.Arsenal:iterator weapons.WeaponWheel\n```";
        ClassMap map =
                (ClassMap) homework.read(Homework.HEAD + page).leaves().get(0).activity();

        assertThat(map.links())
                .extracting(link ->
                        link.from().name() + " " + link.bond() + " " + link.to().name())
                .containsExactly("Subject HOLDS Observer", "Arsenal MAKES WeaponWheel");
    }

    @Test
    void aWalkQuotesTheValuesAtEachStop() throws IOException {
        Tour tour = activity(2, Tour.class);

        assertThat(tour.follow(tour.sketch().trace(Homework.TRACER)))
                .extracting(halt -> halt.text().plain())
                .containsExactly("30 arrives.", "It keeps 9.", "0 is left over.");
    }

    @Test
    void aPredictionIsAnsweredByTheGameOnFreshNumbers() throws IOException {
        Leaf leaf = homework.read(Homework.sample()).leaves().get(3);
        Random dice = new Random(1);
        Set<String> asked = new TreeSet<>();
        for (int roll = 0; roll < 20; roll++) {
            Riddle.Question question = ((Riddle) leaf.activity()).pose(leaf, dice);
            asked.add(question.before().plain() + " " + question.answer());
            assertThat(question.choices())
                    .hasSize(3)
                    .filteredOn(Riddle.Choice::right)
                    .hasSize(1);
        }

        assertThat(asked).containsExactly("What gets through of 30? 21", "What gets through of 31? 22");
    }

    @Test
    void anyHandThatMeetsTheGoalsWins() throws IOException {
        Challenge challenge = activity(4, Challenge.class);
        Challenge.Card oak = challenge.cards().get(0);
        Challenge.Card star = challenge.cards().get(2);
        Challenge.Trial senseless = challenge.attempt(List.of(challenge.cards().get(3)));

        assertThat(challenge.solution()).containsExactly(oak);
        assertThat(challenge.attempt(List.of(star)).isWon()).isTrue();
        assertThat(senseless.isWon()).isFalse();
        assertThat(senseless.fault().orElseThrow().reason()).contains("unknown label 'nothing'");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            version 1 => version 2 => 5:1: this lesson needs a newer Patternkeep
            pattern chain-of-responsibility => pattern obsrver => 7:9: unknown pattern 'obsrver'; did you mean 'observer'?
            ```source => ```java => 21:1: unknown block 'java'; point at real code
            PercentShield.absorb\\n => PercentShield.absrob\\n => 22:1: unknown member 'absrob'; did you mean 'absorb'?
            damage.Shield:next => damage.Sheild => 30:1: the game has no class 'damage.Sheild'
            say "{hero.health} left" => hti hero 1 => 19:1: unknown statement 'hti'; did you mean 'hit'?
            say "{hero.health} left" => expect hero.health == 1 => 19:8: expected 'hero.health == 1'
            say "{hero.health} left" => tick 9999 => 19:6: this goes past the limit
            say "{hero.health} left" => drill chain armor hero 1 => 19:13: unknown drill 'armor'; did you mean 'armour'?
            say "{hero.health} left" => drill chain armour hero 1.5 => 19:25: a drill takes whole numbers
            it is {hero.health} => it is {hero.helth} => 25:8: unknown property 'helth'
            absorb kept => absorb kpet => 44:1: the run does not come to this
            keeps {kept} => keeps {kpet} => 44:29: unknown variable 'kpet'; did you mean 'kept'?
            roll blow 30 to 31 => roll blow 30 30 => 59:8: the answer was the same on 12 rolls
            solution oak => solution bark => 79:6: the solution does not meet this goal
            solution oak => solution oka => 81:10: unknown card 'oka'; did you mean 'oak'?
            wrong bark => wrong star => 64:1: the wrong hand wins this challenge
            most 1 => start star => 64:1: doing nothing wins this challenge
            ## Walk => ## Classes => 34:1: another page has this title
            """)
    void aMistakeGetsItsLineAndCause(String right, String wrong, String fault) throws IOException {
        String text = Homework.sample().replace(right.translateEscapes(), wrong.translateEscapes());

        assertThat(homework.faultsOf(text)).singleElement().asString().startsWith(fault);
    }

    @Test
    void hugeOrDeepFilesAreRefusedOrReadWithoutACrash() throws IOException {
        String page = Homework.HEAD + "## Page\n### Note\n";

        assertThat(homework.faultsOf(page + "x".repeat(100_000)))
                .containsExactly("1:1: a lesson may have at most 100000 characters");
        assertThat(homework.faultsOf(
                        page + ">".repeat(30_000) + "\n\n" + "*a **b ".repeat(4_000) + "c** d*".repeat(4_000)))
                .isEmpty();
    }

    @Test
    void aBadLessonInTheFolderCostsOnlyItself() throws IOException {
        Path file = homework.save(Homework.sample().getBytes(StandardCharsets.UTF_8));
        Files.writeString(file.resolveSibling("a.MD"), "No title");
        Files.writeString(file.resolveSibling("b.md"), Homework.sample().replace("id two-shields", "id state"));
        List<BadInput> faults = new ArrayList<>();

        assertThat(new Library().addedIn(homework.home(), faults::add))
                .extracting(Lesson::id)
                .containsExactly("two-shields");
        assertThat(faults)
                .extracting(BadInput::reason)
                .containsExactly(
                        "a lesson begins with its title, such as '# Observer'", "another lesson has the id 'state'");
    }

    @Test
    void aTeachersTextStaysTextInThePages() throws IOException {
        Lesson lesson = homework.read(Homework.HEAD + "## \\[a\\](b)\n### Note\n<script>x</script> \\*y\\*");

        assertThat(Booklet.of(List.of(lesson), Homework.TRACER).get("mine.md"))
                .contains("## \\[a\\](b)", "\\<script\\>x\\</script\\> \\*y\\*");
    }

    @Test
    void whateverIsDoneToALessonItIsReadOrRefusedWithAPlace() throws IOException {
        Random random = new Random(6);
        List<String> slips = List.of("", "\n", " ", "|", "`", "#", "{", "}", "$", ".", ":", "\"", ">", "*", "0", ",");
        for (int round = 0; round < 60; round++) {
            StringBuilder text = new StringBuilder(Homework.sample());
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(12), slips.get(random.nextInt(slips.size())));

            assertThat(homework.faultsOf(text.toString())).allMatch(fault -> fault.matches("\\d+:\\d+: .+"));
        }
    }
}
