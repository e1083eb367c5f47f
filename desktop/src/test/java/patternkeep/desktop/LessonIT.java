package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LessonIT extends WindowTestBase {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    /** The test brings its own lesson, so that the built-in ones can be reworded. */
    private void addLesson() throws IOException {
        String released =
                Files.readString(Path.of("../core/src/test/resources/lessons/released/chain-of-responsibility.md"));
        String text = released.substring(0, released.indexOf("# Who answers?"))
                        .replace("id chain-of-responsibility", "id mine")
                + Files.readString(Path.of("src/test/resources/lessons/second-chapter.md"));
        Files.writeString(Files.createDirectories(home.resolve("lessons")).resolve("mine.md"), text);
        Files.writeString(home.resolve("exercises.toml"), "version = 1\n[exercise.cap-shield]\npassed = true\n");
    }

    @Test
    void aLessonIsReadAndMasteredAndStaysSoAfterARestartUntilItIsReset() throws IOException {
        addLesson();
        try (RunningGameProcess game = RunningGameProcess.start(display, home)) {
            game.await("^page title");
            choose(game, "Learn", "^page lessons");
            click(game, "lesson mine", "^page lesson$");
            display.send("mousemove 640 20");
            runTheObviousCode(game);
            keys(game, "Return", "^page lesson-source");
            keys(game, "Escape", "^lesson done");
            keys(game, "e", "^lesson step 1 of");
            takeTheWalk(game);
            predict(game);
            winTheChallenge(game);
            keys(game, "e", "^focus note 0");
            keys(game, "Return Return Return Return Return", "^lesson done");
            runTheExample(game);
            passTheTest(game);
            assertThat(game.count("Exception")).isZero();
        }
        CorridorTestMap corridor = new CorridorTestMap().with("shield", 10).with("goblin", 13, "behaviour", "chase");
        try (RunningGameProcess game = play(corridor)) {
            game.await("Struck\\[.* creature=1,");
            keys(game, "Tab", "^lens at 0");
            keys(game, "r", "^focus role ");
            keys(game, "Escape", "^page lens$");
            keys(game, "t", "^lesson page chain-of-responsibility 1 ");
            keys(game, "t", "^page play");
            keys(game, "Escape", "^page pause");
            choose(game, "Quit to title", "^page title");
            choose(game, "Learn", "^lesson progress mine 7 of 7 MASTERED");
            game.await("^page lessons");
            click(game, "Reset…", "^page reset-choice");
            click(game, "reset mine", "^page reset-confirmation");
            click(game, "Reset", "^lesson progress mine 0 of 7 NOT_STARTED");
            assertThat(home.resolve("lessons.toml.kept-1")).content().contains("test_passed = true");
        }
    }

    private void runTheExample(RunningGameProcess game) {
        keys(game, "e", "^lesson done Roles");
        keys(game, "e", "^focus run");
        keys(game, "Return", "^lesson example prints ");
    }

    private void passTheTest(RunningGameProcess game) {
        keys(game, "e", "^focus start");
        for (int streak = 1; streak <= 3; streak++) {
            keys(game, "Return", "^lesson offers choice 2");
            game.await("^control next");
            String right = game.latest("^lesson offers choice 1: (.*)").equals("Yes") ? "choice 1" : "choice 2";
            click(game, right, "^lesson streak " + streak);
            game.await("^control next");
        }
        keys(game, "e", "^focus open exercise");
    }

    private void runTheObviousCode(RunningGameProcess game) {
        keys(game, "Return", "^lesson done");
        keys(game, "e", "^focus run");
        keys(game, "Return", "^lesson done");
        keys(game, "e", "^focus class ");
    }

    private void takeTheWalk(RunningGameProcess game) {
        int steps = Integer.parseInt(game.latest("^lesson step 1 of (\\d+)"));
        keys(game, "Return", "^lesson step 2 of");
        keys(game, "Left Return", "^lesson step 1 of");
        keys(game, "Right" + " Return".repeat(steps - 1), "^lesson done");
    }

    /** Answers wrongly first, which offers the explanation. After that, two right answers are needed. */
    private void predict(RunningGameProcess game) {
        keys(game, "e", "^lesson asks");
        click(game, choice(game, false), "^lesson answer wrong");
        game.await("^control again");
        click(game, "why", "^lesson why 1 of");
        keys(game, "Right", "^lesson why 2 of");
        keys(game, "Escape", "^page lesson$");
        click(game, "again", "^lesson asks");
        // After a miss, two right answers are needed.
        click(game, choice(game, true), "^lesson answer right");
        game.await("^control next");
        click(game, "again", "^lesson asks");
        click(game, choice(game, true), "^lesson done");
    }

    /** Works it out as a learner would. The question names two shields, then the damage. */
    private static String choice(RunningGameProcess game, boolean right) {
        game.await("^control next");
        int[] asked = NUMBER.matcher(game.latest("^lesson asks (.*)"))
                .results()
                .mapToInt(found -> Integer.parseInt(found.group()))
                .toArray();
        int left = asked[2] - asked[2] * asked[1] / 100;
        String answer = Integer.toString(left - left * asked[0] / 100);
        return IntStream.rangeClosed(1, 4)
                .mapToObj(number -> "choice " + number)
                .filter(id -> game.latest("^lesson offers " + id + ": (.*)").equals(answer) == right)
                .findFirst()
                .orElseThrow();
    }

    private void winTheChallenge(RunningGameProcess game) {
        keys(game, "e", "^control hint");
        click(game, "run", "^focus run: Skip");
        keys(game, "Return", "^lesson challenge lost");
        for (int lift = 0; lift < 2; lift++) {
            game.await("^control next");
            click(game, "up oak", "^lesson hand");
        }
        assertThat(game.latest("^lesson hand (.*)")).isEqualTo("oak bone hide");
        game.await("^control next");
        click(game, "run", "^lesson done");
    }
}
