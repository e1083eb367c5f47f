package patternkeep.campaign.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.campaign.HighScoreFile;
import patternkeep.campaign.saves.UserCodePlay;

class RecordEligibilityTest {
    private static final String CLASSES = """
            class Sharp implements Modifier { public void answer(StatQuery query) {} }
            record Hop() implements Command { public void execute(GameCharacter character) { character.push(0, 1); } }
            """;

    @TempDir
    Path home;

    private static String refusalIn(UserCodePlay play) {
        return play.session().tracker().summary().eligibility().refusal().orElse("");
    }

    @ParameterizedTest
    @CsvSource({
        "use player Sharp, class of your own, class of your own in an earlier level",
        "use player Hop, class of your own, class of your own in an earlier level",
        "use player LockedFireMode \"x\", console or a what-if, stronger in an earlier level",
        "use player LevelUpCommand, console or a what-if, stronger in an earlier level",
        "use player EdgeBoonVisitor 3, console or a what-if, stronger in an earlier level"
    })
    void theFighterSetsNoRecordInAnyLaterLevel(String statement, String inThisLevel, String later) {
        try (UserCodePlay play = new UserCodePlay(home, CLASSES)) {
            play.idle(1).type(statement).idle(1).continueWith(CLASSES);
            assertThat(refusalIn(play)).contains(inThisLevel);

            play.winAndTakeReward();
            play.continueWith();
            assertThat(refusalIn(play)).contains(later);

            play.goToNextLevel();
            play.restartLevel();
            play.idle(1).continueWith();
            assertThat(refusalIn(play)).contains(later);
            assertThat(new HighScoreFile(home, notice -> {})
                            .recordWin(3, play.session().tracker().summary())
                            .after()
                            .steps())
                    .isEmpty();
        }
    }

    @Test
    void whatTheFighterDoesNotKeepOrCouldHaveFoundCostsOnlyThatLevel() {
        try (UserCodePlay play = new UserCodePlay(home)) {
            play.goToNextLevel();
            assertThat(refusalIn(play.type("shield player 50", "equip player wand")))
                    .contains("console");

            play.goToNextLevel();

            assertThat(refusalIn(play)).isEmpty();
        }
    }

    @Test
    void aClassThatIsUnusedRewoundOrLeftByARestartCostsNothing() {
        try (UserCodePlay play = new UserCodePlay(home, CLASSES)) {
            play.idle(5).reload(CLASSES + "// edited");
            assertThat(refusalIn(play)).isEmpty();

            play.type("use player Sharp").idle(5).session().timeline().rewindTo(4);
            assertThat(refusalIn(play)).isEmpty();

            play.type("use player Sharp").restartLevel();
            assertThat(refusalIn(play)).isEmpty();
        }
    }
}
