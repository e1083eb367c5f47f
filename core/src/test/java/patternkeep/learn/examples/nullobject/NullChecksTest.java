package patternkeep.learn.examples.nullobject;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.learn.examples.DrillRunner;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.levels.SandboxLevelRunner;

class NullChecksTest {
    @Test
    void aCheckedPressIgnoresAnUnboundKey() {
        DrillRunner press = new DrillRunner("spawn player hero", "drill nullobject press hero \"z\"");

        assertThat(press.value("hero.x == 0 and hero.stance == standing")).isEqualTo("true");
    }

    @Test
    void oneForgottenCheckCrashesInMidAir() {
        DrillRunner jump = new DrillRunner("spawn player hero", "drill nullobject brush hero false");

        assertThat(jump.printedLines()).last().asString().startsWith("NullPointerException");
        assertThat(jump.value("hero.y > 1")).isEqualTo("true");
    }

    @Test
    void aNullObjectNeedsNoCheck() {
        DrillRunner jump = new DrillRunner("spawn player hero", "drill nullobject brush hero true");

        assertThat(jump.printedLines()).endsWith("You land.");
        assertThat(jump.value("hero.y")).isEqualTo("0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "true | With sound: a short note, the gate opens, a song, a long note.",
                "false | Without sound: the gate opens."
            })
    void aSilentHornDoesWhatThreeChecksDid(boolean hasSound, String heard) {
        String greet = "drill nullobject greet " + hasSound;

        assertThat(new DrillRunner(greet + " false", greet + " true").printedLines())
                .containsExactly(heard, heard);
    }

    @Test
    void anEmptyLambdaStandsInOnlyForAMissingCommand() {
        Creature hero = new SandboxLevelRunner(1).world().spawn(CreatureSpec.of(CreatureKind.PLAYER, 0, 0));

        LambdaNullObject.orNothing(Optional.empty()).execute(hero);
        assertThat(hero.progress().points()).isZero();

        LambdaNullObject.orNothing(Optional.of(creature -> creature.addPoints(1)))
                .execute(hero);
        assertThat(hero.progress().points()).isOne();
    }
}
