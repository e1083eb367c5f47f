package patternkeep.school.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.levels.Arena;
import patternkeep.school.Drilled;

class FormulaTest {
    private static Drilled drill(String name, String formula) {
        return new Drilled("drill interpreter " + name + " \"" + formula + "\"");
    }

    private static Drilled trap(String formula) {
        return new Drilled("spawn player hero health=15", "drill interpreter abacus hero \"" + formula + "\"");
    }

    @Test
    void theObviousAbacusManagesPlainSums() {
        assertThat(trap("3 + 5 + 4").value("hero.health")).isEqualTo("3");
    }

    @Test
    void theObviousAbacusAddsBeforeItMultipliesAndKillsYou() {
        assertThat(trap("3 + 5 * 4 / 2").value("value == 16 and not hero.alive"))
                .isEqualTo("true");
    }

    @Test
    void textBecomesTokens() {
        assertThat(new Cutter().cut("(13+4)-(12+1)"))
                .containsExactly("(", "13", "+", "4", ")", "-", "(", "12", "+", "1", ")");
    }

    @Test
    void tokensBecomeATree() {
        Formula bought = new Operation("+", new Numeral(13), new Numeral(4));
        Formula shot = new Operation("+", new Numeral(12), new Numeral(1));

        assertThat(new Infix(new Cutter().cut("(13+4)-(12+1)")).read()).isEqualTo(new Operation("-", bought, shot));
        assertThat(drill("tree", "1 + 2").said()).containsExactly("Operation +", "|   1", "|   2");
    }

    @Test
    void bracketsComeFirstHereAndInTheConsole() {
        Drilled run = drill("value", "(13+4)-(12+1)");

        assertThat(run.value("value")).isEqualTo("4").isEqualTo(run.value("(13+4)-(12+1)"));
    }

    @Test
    void timesComesBeforePlusHereAndInTheConsole() {
        Drilled run = drill("value", "3 + 5 * 4 / 2");

        assertThat(run.value("value")).isEqualTo("13").isEqualTo(run.value("3 + 5 * 4 / 2"));
    }

    @Test
    void signsOfOneRankGoFromLeftToRight() {
        assertThat(drill("value", "20 - 8 / 4 / 2 - 3").value("value")).isEqualTo("16");
    }

    @Test
    void onePostfixTreeServesThreeContexts() {
        assertThat(new Drilled("drill interpreter postfix \"w x z - +\" 5 10 42 1 3 2 7 9 -5").said())
                .containsExactly(
                        "The tree: (w + (x - z))",
                        "With w = 5, x = 10, z = 42 it is -27",
                        "With w = 1, x = 3, z = 2 it is 2",
                        "With w = 7, x = 9, z = -5 it is 21");
    }

    @Test
    void aNegativeFormulaHealsNobody() {
        Drilled run = new Drilled("spawn goblin grub health=20", "drill interpreter subdue \"2 health -\"");

        assertThat(run.value("grub.health")).isEqualTo("20");
    }

    @Test
    void lambdasMakeATreeToo() {
        Creature goblin = new Arena(0).world().spawn(Recruit.of(Kind.GOBLIN, 0, 0));

        assertThat(Lambdas.healthPlusThree().evaluate(goblin)).isEqualTo(33);
    }

    @Test
    void aBrokenFormulaIsRefusedInWords() {
        assertThatThrownBy(() -> drill("value", "")).hasMessageContaining("ends too soon");
        assertThatThrownBy(() -> drill("value", "(1 2")).hasMessageContaining("not closed");
        assertThatThrownBy(() -> drill("value", "1 2")).hasMessageContaining("expected a sign");
        assertThatThrownBy(() -> drill("value", "1 + ?")).hasMessageContaining("expected a number");
        assertThatThrownBy(() -> drill("value", "1 / 0")).hasMessageContaining("divides by zero");
        assertThatThrownBy(() -> drill("value", "gold")).hasMessageContaining("gold has no value");
        assertThatThrownBy(() -> drill("value", "9".repeat(30))).hasMessageContaining("4 digits");
        assertThatThrownBy(() -> drill("value", "(".repeat(9000))).hasMessageContaining("40 tokens");
        assertThatThrownBy(() -> drill("subdue", "1 +")).hasMessageContaining("needs two trees");
        assertThatThrownBy(() -> drill("subdue", "1 2")).hasMessageContaining("2 trees");
        assertThatThrownBy(() -> trap("1 2")).hasMessageContaining("the abacus takes");
        assertThatThrownBy(() -> trap("1 / 0")).hasMessageContaining("the abacus takes");
    }
}
