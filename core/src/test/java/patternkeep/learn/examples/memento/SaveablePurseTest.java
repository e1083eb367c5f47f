package patternkeep.learn.examples.memento;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patternkeep.learn.examples.DrillRunner;

class SaveablePurseTest {
    @Test
    void eachReceiptRestoresItsOwnMoment() {
        assertThat(new DrillRunner("drill memento receipts 100 50 25").printedLines())
                .endsWith(
                        "Restore receipt 1: 100 gold.", "Restore receipt 2: 150 gold.", "Restore receipt 3: 175 gold.");
    }

    @Test
    void undoAndRedoWalkTheReceiptsBothWays() {
        SaveablePurse purse = new SaveablePurse(100);
        UndoRedoCaretaker clerk = new UndoRedoCaretaker(purse);
        clerk.earn(50);
        clerk.earn(25);
        List<Integer> seen = new ArrayList<>();
        for (Runnable step : List.<Runnable>of(clerk::undo, clerk::redo)) {
            for (int i = 0; i < 3; i++) {
                step.run();
                seen.add(purse.gold());
            }
        }

        assertThat(seen).containsExactly(150, 100, 100, 150, 175, 175);
    }

    @Test
    void aNewBountyEndsWhatCouldBeRedone() {
        assertThat(new DrillRunner("drill memento clerk 100 50 25 \"undo\" 10 \"redo\"").value("gold"))
                .isEqualTo("160");
    }

    @Test
    void theCaretakerCannotReadAReceipt() {
        Class<?> receipt = SaveablePurse.Receipt.class;
        Stream<Member> members = Stream.<Member[]>of(
                        receipt.getDeclaredFields(), receipt.getDeclaredMethods(), receipt.getDeclaredConstructors())
                .flatMap(Arrays::stream);

        assertThat(members.filter(member -> !member.isSynthetic()))
                .isNotEmpty()
                .allMatch(member -> Modifier.isPrivate(member.getModifiers()));
        assertThat(new DrillRunner("drill memento pry 175").printedLines())
                .containsExactly(
                        "The caretaker tries to read it: IllegalAccessException.",
                        "The purse reads the same receipt: 175 gold.");
    }

    @Test
    void aMementoThatSharesItsListLosesThePotion() {
        assertThat(new DrillRunner("drill memento pack false").value("pack")).isEqualTo("rope");
        assertThat(new DrillRunner("drill memento pack true").value("pack")).isEqualTo("rope, potion");
    }

    @Test
    void anImmutableRecordIsItsOwnMemento() {
        ImmutableTreasure saved = new ImmutableTreasure(100, 2);

        assertThat(saved.earn(50)).isEqualTo(new ImmutableTreasure(150, 2));
        assertThat(saved.gold()).isEqualTo(100);
    }
}
