package patternkeep.learn.examples.iterator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import patternkeep.learn.examples.DrillRunner;

class IteratorDrillsTest {
    private static final List<Integer> LINE = List.of(1, 2, 3, 4, 5, 6, 7, 8);

    private static <T> List<T> all(Iterator<T> walk) {
        List<T> items = new ArrayList<>();
        walk.forEachRemaining(items::add);
        return items;
    }

    private static DrillRunner bury(boolean carefully) {
        return new DrillRunner(
                "spawn goblin grub",
                "spawn goblin snag",
                "spawn goblin mog",
                "spawn goblin nix",
                "hit grub 30",
                "hit mog 30",
                "drill iterator bury " + carefully);
    }

    @Test
    void theIndexedLoopFiresAFullRack() {
        DrillRunner run =
                new DrillRunner("spawn player hero", "spawn goblin grub x=4", "drill iterator salute hero false");

        assertThat(run.value("hero.shots == 3 and not grub.alive")).isEqualTo("true");
    }

    @Test
    void theIndexedLoopMissesTheWeaponBehindAGap() {
        DrillRunner run = new DrillRunner(
                "spawn player hero", "spawn goblin grub x=4 health=10", "drill iterator salute hero true");

        assertThat(run.printedLines())
                .contains("This slot is empty. Nothing fires.")
                .doesNotContain("You fire the wand.");
        assertThat(run.value("grub.health")).isEqualTo("4");
    }

    @Test
    void twoIteratorsOverTheRealArsenalKeepTheirOwnPositions() {
        DrillRunner run = new DrillRunner(
                "spawn player hero", "equip hero shotgun", "equip hero wand", "drill iterator two-walks hero 1 2");

        assertThat(run.value("got")).isEqualTo("shotgun");
        assertThat(run.value("shared")).startsWith("nothing");
        assertThat(run.value("reset")).isEqualTo("wand");
    }

    @Test
    void statsOf17And12And13HaveMax17Sum42AndMean14() {
        DrillRunner run =
                new DrillRunner("spawn goblin grub attack=17 defense=12 health=13", "drill iterator stats grub");

        assertThat(List.of("max", "sum", "mean")).map(run::value).containsExactly("17", "42", "14");
    }

    @Test
    void onlyTheArrayCountsANewStat() {
        assertThat(new DrillRunner("drill iterator new-stat 17 12 13 18").printedLines())
                .endsWith("Fields: sum 42.", "Array: sum 60, maximum 18, mean 15.0.");
    }

    @Test
    void aRootWithTwoChildrenIsWalkedLeftRootRight() {
        assertThat(new DrillRunner("drill iterator cellars 3").value("order")).isEqualTo("2, 1, 3");
    }

    @Test
    void aDeeperTreeIsWalkedInOrderToo() {
        assertThat(new DrillRunner("drill iterator cellars 6").value("order")).isEqualTo("4, 2, 5, 1, 6, 3");
    }

    @Test
    void removingInsideAForEachLoopThrows() {
        DrillRunner run = bury(false);

        assertThat(run.printedLines()).contains("The loop throws ConcurrentModificationException.");
        assertThat(run.value("corpses")).isEqualTo("1");
    }

    @Test
    void removingThroughTheIteratorIsSafe() {
        assertThat(bury(true).printedLines()).hasSize(2).endsWith("After: snag, nix");
    }

    @Test
    void theRealWeaponIteratorUsesACopy() {
        DrillRunner run = new DrillRunner("spawn player hero", "equip hero shotgun", "drill iterator find-midway hero");

        assertThat(run.printedLines())
                .contains("A.next() returns shotgun.", "A new iterator returns plasma, shotgun, wand.")
                .doesNotContain("A.next() returns wand.");
    }

    @Test
    void eachIteratorCountsWhatReachesIt() {
        assertThat(all(new SkipIterator<>(new LimitIterator<>(LINE.iterator(), 5), 2)))
                .containsExactly(3, 4, 5);
        assertThat(all(new LimitIterator<>(new SkipIterator<>(LINE.iterator(), 2), 5)))
                .containsExactly(3, 4, 5, 6, 7);
        assertThat(all(new AlternateIterator<>(new ReverseIterator<>(LINE.iterator()))))
                .containsExactly(8, 6, 4, 2);
    }

    @Test
    void aStreamLimitsAndSkipsAlike() {
        assertThat(StreamExample.middleOf(LINE))
                .isEqualTo(all(new SkipIterator<>(new LimitIterator<>(LINE.iterator(), 5), 2)));
    }

    @Test
    void aFinishedIteratorHasNoNext() {
        Iterator<Integer> none = Collections.emptyIterator();

        assertThat(List.of(
                        new SkipIterator<>(none, 2),
                        new LimitIterator<>(none, 5),
                        new AlternateIterator<>(none),
                        new ReverseIterator<>(none)))
                .allSatisfy(walk -> {
                    assertThat(walk.hasNext()).isFalse();
                    assertThatThrownBy(walk::next).isInstanceOf(NoSuchElementException.class);
                });
    }

    @Test
    void aBadArgumentIsRefusedWithAReason() {
        assertThatThrownBy(() -> new DrillRunner("drill iterator cellars 0")).hasMessageContaining("1 to 15");
        assertThatThrownBy(() -> new DrillRunner("drill iterator lightning \"up\""))
                .hasMessageContaining("the iterators are");
        assertThatThrownBy(() -> new DrillRunner("spawn player hero", "drill iterator two-walks hero 9 0"))
                .hasMessageContaining("0 to 1");
    }
}
