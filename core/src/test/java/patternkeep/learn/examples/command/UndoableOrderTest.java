package patternkeep.learn.examples.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.learn.examples.DrillRunner;

class UndoableOrderTest {
    private final GoldAccount account = new GoldAccount(100);
    private final UndoRedoInvoker quartermaster = new UndoRedoInvoker(account);

    @Test
    void undoAndRedoWalkTheOrdersBothWays() {
        quartermaster.execute(new BuyOrder(30));
        quartermaster.execute(new BuyOrder(50));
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
        assertThat(new DrillRunner("drill command shop 100 30 \"undo\" 10 \"redo\"").value("gold"))
                .isEqualTo("90");
    }

    @Test
    void undoingAFailedPurchaseDoesNothing() {
        quartermaster.execute(new BuyOrder(1000));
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
    void theNaiveUndoRefundsWhatWasNeverPaid() {
        assertThat(new DrillRunner("drill command hasty-shop 100 1000 \"undo\"").value("gold"))
                .isEqualTo("1100");
    }

    @Test
    void aMacroIsOneStepOfUndo() {
        assertThat(new DrillRunner("drill command shop 100 \"30+20+10\" \"undo\" \"redo\"").printedLines())
                .endsWith("Buy for 30 + 20 + 10: now 40 gold.", "Undo: now 100 gold.", "Redo: now 40 gold.");
    }

    @Test
    void aMacroUndoesItsLastPartFirst() {
        List<String> heard = new ArrayList<>();
        quartermaster.execute(new MacroOrder(List.of(new Noted("rope", heard), new Noted("hook", heard))));
        quartermaster.undo();

        assertThat(heard).containsExactly("rope", "hook", "undo hook", "undo rope");
    }

    @Test
    void theLogBringsBackTheWorldThatCrashed() {
        DrillRunner run = new DrillRunner(
                "spawn player hero", "spawn goblin grub x=9", "let start = world.checksum", "drill command crash");

        assertThat(run.printedLines().get(0)).isEqualTo("The log: right, right release, primary, duck");
        assertThat(run.value("world.checksum")).isEqualTo(run.value("before")).isNotEqualTo(run.value("start"));
    }

    private record Noted(String name, List<String> heard) implements UndoableOrder {
        @Override
        public void execute(GoldAccount account) {
            heard.add(name);
        }

        @Override
        public void undo(GoldAccount account) {
            heard.add("undo " + name);
        }
    }
}
