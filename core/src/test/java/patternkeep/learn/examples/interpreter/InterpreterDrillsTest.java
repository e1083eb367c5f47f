package patternkeep.learn.examples.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import patternkeep.learn.examples.DrillRunner;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.levels.SandboxLevelRunner;

class InterpreterDrillsTest {
    private static DrillRunner drill(String name, String formula) {
        return new DrillRunner("drill interpreter " + name + " \"" + formula + "\"");
    }

    private static DrillRunner trap(String formula) {
        return new DrillRunner("spawn player hero health=15", "drill interpreter abacus hero \"" + formula + "\"");
    }

    @Test
    void theLeftToRightCalculatorManagesPlainSums() {
        assertThat(trap("3 + 5 + 4").value("hero.health")).isEqualTo("3");
    }

    @Test
    void theLeftToRightCalculatorAddsBeforeItMultipliesAndKillsYou() {
        assertThat(trap("3 + 5 * 4 / 2").value("value == 16 and not hero.alive"))
                .isEqualTo("true");
    }

    @Test
    void textBecomesTokens() {
        assertThat(new FormulaLexer().tokenize("(13+4)-(12+1)"))
                .containsExactly("(", "13", "+", "4", ")", "-", "(", "12", "+", "1", ")");
    }

    @Test
    void tokensBecomeATree() {
        FormulaNode bought = new FormulaOperatorNode("+", new FormulaNumberNode(13), new FormulaNumberNode(4));
        FormulaNode shot = new FormulaOperatorNode("+", new FormulaNumberNode(12), new FormulaNumberNode(1));

        assertThat(new InfixParser(new FormulaLexer().tokenize("(13+4)-(12+1)")).parse())
                .isEqualTo(new FormulaOperatorNode("-", bought, shot));
        assertThat(drill("tree", "1 + 2").printedLines()).containsExactly("Operation +", "|   1", "|   2");
    }

    @Test
    void bracketsComeFirstHereAndInTheConsole() {
        DrillRunner run = drill("value", "(13+4)-(12+1)");

        assertThat(run.value("value")).isEqualTo("4").isEqualTo(run.value("(13+4)-(12+1)"));
    }

    @Test
    void timesComesBeforePlusHereAndInTheConsole() {
        DrillRunner run = drill("value", "3 + 5 * 4 / 2");

        assertThat(run.value("value")).isEqualTo("13").isEqualTo(run.value("3 + 5 * 4 / 2"));
    }

    @Test
    void operatorsOfOnePrecedenceGoFromLeftToRight() {
        assertThat(drill("value", "20 - 8 / 4 / 2 - 3").value("value")).isEqualTo("16");
    }

    @Test
    void onePostfixTreeServesThreeContexts() {
        assertThat(new DrillRunner("drill interpreter postfix \"w x z - +\" 5 10 42 1 3 2 7 9 -5").printedLines())
                .containsExactly(
                        "The tree: (w + (x - z))",
                        "With w = 5, x = 10, z = 42 it is -27",
                        "With w = 1, x = 3, z = 2 it is 2",
                        "With w = 7, x = 9, z = -5 it is 21");
    }

    @Test
    void aNegativeFormulaHealsNobody() {
        DrillRunner run = new DrillRunner("spawn goblin grub health=20", "drill interpreter subdue \"2 health -\"");

        assertThat(run.value("grub.health")).isEqualTo("20");
    }

    @Test
    void lambdasMakeATreeToo() {
        Creature goblin = new SandboxLevelRunner(0).world().spawn(CreatureSpec.of(CreatureKind.GOBLIN, 0, 0));

        assertThat(LambdaFormulas.healthPlusThree().evaluate(goblin)).isEqualTo(33);
    }

    @Test
    void aBrokenFormulaIsRefusedWithAReason() {
        assertThatThrownBy(() -> drill("value", "")).hasMessageContaining("ends too soon");
        assertThatThrownBy(() -> drill("value", "(1 2")).hasMessageContaining("not closed");
        assertThatThrownBy(() -> drill("value", "1 2")).hasMessageContaining("expected an operator");
        assertThatThrownBy(() -> drill("value", "1 + ?")).hasMessageContaining("expected a number");
        assertThatThrownBy(() -> drill("value", "1 / 0")).hasMessageContaining("divides by zero");
        assertThatThrownBy(() -> drill("value", "gold")).hasMessageContaining("gold has no value");
        assertThatThrownBy(() -> drill("value", "9".repeat(30))).hasMessageContaining("4 digits");
        assertThatThrownBy(() -> drill("value", "(".repeat(9000))).hasMessageContaining("40 tokens");
        assertThatThrownBy(() -> drill("subdue", "1 +")).hasMessageContaining("needs two trees");
        assertThatThrownBy(() -> drill("subdue", "1 2")).hasMessageContaining("2 trees");
        assertThatThrownBy(() -> trap("1 2")).hasMessageContaining("this calculator takes");
        assertThatThrownBy(() -> trap("1 / 0")).hasMessageContaining("this calculator takes");
    }
}
