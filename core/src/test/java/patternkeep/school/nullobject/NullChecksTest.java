package patternkeep.school.nullobject;

import static org.assertj.core.api.Assertions.assertThat;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.levels.Arena;
import patternkeep.school.Drilled;

class NullChecksTest {
    @Test
    void aCheckedPressIgnoresAnUnboundKey() {
        Drilled press = new Drilled("spawn player hero", "drill nullobject press hero \"z\"");

        assertThat(press.value("hero.x == 0 and hero.stance == standing")).isEqualTo("true");
    }

    @Test
    void oneForgottenCheckCrashesInMidAir() {
        Drilled jump = new Drilled("spawn player hero", "drill nullobject brush hero false");

        assertThat(jump.said()).last().asString().startsWith("NullPointerException");
        assertThat(jump.value("hero.y > 1")).isEqualTo("true");
    }

    @Test
    void aNullObjectNeedsNoCheck() {
        Drilled jump = new Drilled("spawn player hero", "drill nullobject brush hero true");

        assertThat(jump.said()).endsWith("You land.");
        assertThat(jump.value("hero.y")).isEqualTo("0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "true | With sound: a warning, the gate opens, a fanfare, the all-clear.",
                "false | Without: the gate opens."
            })
    void aSilentHornDoesWhatThreeChecksDid(boolean hasSound, String heard) {
        String greet = "drill nullobject greet " + hasSound;

        assertThat(new Drilled(greet + " false", greet + " true").said()).containsExactly(heard, heard);
    }

    @Test
    void anEmptyLambdaStandsInOnlyForAMissingCommand() {
        Creature hero = new Arena(1).world().spawn(Recruit.of(Kind.PLAYER, 0, 0));

        Lambdas.orNothing(Optional.empty()).execute(hero);
        assertThat(hero.body().x()).isZero();

        Lambdas.orNothing(Optional.of(creature -> creature.shift(1, 0))).execute(hero);
        assertThat(hero.body().x()).isOne();
    }
}
