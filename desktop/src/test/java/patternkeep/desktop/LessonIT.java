package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LessonIT extends WindowTestBase {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    @Test
    void aWholeLessonIsDoneByHandAndStillIsAfterARestartFromTheLens() throws IOException {
        try (RunningGameProcess game = RunningGameProcess.start(display, home)) {
            game.await("^page title");
            choose(game, "Learn", "^page lessons");
            click(game, "lesson chain-of-responsibility", "^page lesson$");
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
            assertThat(game.count("Exception")).isZero();
        }
        CorridorTestMap corridor = new CorridorTestMap().with("shield", 10).with("goblin", 13, "behaviour", "chase");
        try (RunningGameProcess game = play(corridor)) {
            game.await("Struck\\[.* creature=1,");
            keys(game, "Tab", "^lens at 0");
            keys(game, "t", "^lesson page chain-of-responsibility 8 ");
            keys(game, "t", "^page play");
            keys(game, "Escape", "^page pause");
            choose(game, "Quit to title", "^page title");
            choose(game, "Learn", "^lesson progress chain-of-responsibility 7 of 7");
        }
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

    /** Answers wrongly first, which offers the walkthrough. */
    private void predict(RunningGameProcess game) {
        keys(game, "e", "^focus choice 1");
        click(game, choice(game, false), "^lesson answer wrong");
        game.await("^control again");
        click(game, "step", "^lesson at 0");
        keys(game, "Right", "^lesson at 1");
        keys(game, "Escape", "^page lesson$");
        click(game, "again", "^focus choice 1");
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
