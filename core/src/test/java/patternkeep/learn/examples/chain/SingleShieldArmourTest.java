package patternkeep.learn.examples.chain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import patternkeep.learn.examples.DrillRunner;

class SingleShieldArmourTest {
    @Test
    void theSingleShieldArmourForgetsItsFirstShield() {
        assertThat(new DrillRunner("spawn player hero", "drill chain armour hero 40 30 50").value("hero.health"))
                .isEqualTo("80");
    }

    @Test
    void functionsAgreeWithTheRealChain() {
        DrillRunner real = new DrillRunner("spawn player hero", "shield hero 30", "shield hero 50", "hit hero 40");

        assertThat(real.value("100 - hero.health"))
                .isEqualTo("14")
                .isEqualTo(Integer.toString(ShieldsAsFunctions.reduce(40)));
    }
}
