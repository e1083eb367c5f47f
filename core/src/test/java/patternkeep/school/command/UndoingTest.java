package patternkeep.school.command;

import static org.assertj.core.api.Assertions.assertThat;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.school.Drilled;

class UndoingTest {
    private final Account account = new Account(100);
    private final Quartermaster quartermaster = new Quartermaster(account);

    @Test
    void undoAndRedoWalkTheOrdersBothWays() {
        quartermaster.take(new Buy(30));
        quartermaster.take(new Buy(50));
        List<Integer> seen = new ArrayList<>();
        for (Runnable step : List.<Runnable>of(quartermaster::undo, quartermaster::redo)) {
            for (int i = 0; i < 3; i++) {
                step.run();
                seen.add(account.gold());
            }
        }

        assertThat(seen).containsExactly(70, 100, 100, 70, 20, 20);
    }

    @Test
    void aNewOrderEndsWhatCouldBeRedone() {
        assertThat(new Drilled("drill command shop 100 30 \"undo\" 10 \"redo\"").value("gold"))
                .isEqualTo("90");
    }

    @Test
    void undoingAFailedPurchaseDoesNothing() {
        quartermaster.take(new Buy(1000));
        assertThat(account.gold()).isEqualTo(100);

        quartermaster.undo();
        assertThat(account.gold()).isEqualTo(100);
    }

    @Test
    void theCreditLimitIs500() {
        assertThat(account.charge(601)).isFalse();
        assertThat(account.charge(600)).isTrue();
        assertThat(account.gold()).isEqualTo(-500);
    }

    @Test
    void theObviousUndoRefundsWhatWasNeverPaid() {
        assertThat(new Drilled("drill command hasty-shop 100 1000 \"undo\"").value("gold"))
                .isEqualTo("1100");
    }

    @Test
    void aMacroIsOneStepOfUndo() {
        assertThat(new Drilled("drill command shop 100 \"30+20+10\" \"undo\" \"redo\"").said())
                .endsWith("Buy for 30 + 20 + 10: now 40 gold.", "Undo: now 100 gold.", "Redo: now 40 gold.");
    }

    @Test
    void aMacroUndoesItsLastPartFirst() {
        List<String> heard = new ArrayList<>();
        quartermaster.take(new Bundle(List.of(new Noted("rope", heard), new Noted("hook", heard))));
        quartermaster.undo();

        assertThat(heard).containsExactly("rope", "hook", "undo hook", "undo rope");
    }

    @Test
    void theLogBringsBackTheWorldThatCrashed() {
        Drilled run = new Drilled(
                "spawn player hero", "spawn goblin grub x=9", "let start = world.checksum", "drill command crash");

        assertThat(run.said().get(0)).isEqualTo("The log: right, right release, primary, duck");
        assertThat(run.value("world.checksum")).isEqualTo(run.value("before")).isNotEqualTo(run.value("start"));
    }

    private record Noted(String name, List<String> heard) implements Order {
        @Override
        public void execute(Account account) {
            heard.add(name);
        }

        @Override
        public void undo(Account account) {
            heard.add("undo " + name);
        }
    }
}
