package patternkeep.school.iterator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import patternkeep.school.Drilled;

class WalksTest {
    private static final List<Integer> LINE = List.of(1, 2, 3, 4, 5, 6, 7, 8);

    private static <T> List<T> all(Iterator<T> walk) {
        List<T> items = new ArrayList<>();
        walk.forEachRemaining(items::add);
        return items;
    }

    private static Drilled bury(boolean carefully) {
        return new Drilled(
                "spawn goblin grub",
                "spawn goblin snag",
                "spawn goblin mog",
                "spawn goblin nix",
                "hit grub 30",
                "hit mog 30",
                "drill iterator bury " + carefully);
    }

    @Test
    void theObviousLoopFiresAFullRack() {
        Drilled run = new Drilled("spawn player hero", "spawn goblin grub x=4", "drill iterator salute hero false");

        assertThat(run.value("hero.shots == 3 and not grub.alive")).isEqualTo("true");
    }

    @Test
    void theObviousLoopMissesTheWeaponBehindAGap() {
        Drilled run =
                new Drilled("spawn player hero", "spawn goblin grub x=4 health=10", "drill iterator salute hero true");

        assertThat(run.said()).contains("You grab at an empty peg.").doesNotContain("You fire the wand.");
        assertThat(run.value("grub.health")).isEqualTo("4");
    }

    @Test
    void twoWalksOverTheRealArsenalKeepTheirOwnPositions() {
        Drilled run = new Drilled(
                "spawn player hero", "equip hero shotgun", "equip hero wand", "drill iterator two-walks hero 1 2");

        assertThat(run.value("got")).isEqualTo("shotgun");
        assertThat(run.value("shared")).startsWith("nothing");
        assertThat(run.value("reset")).isEqualTo("wand");
    }

    @Test
    void statsOf17And12And13HaveMax17Sum42AndMean14() {
        Drilled run = new Drilled("spawn goblin grub attack=17 defense=12 health=13", "drill iterator stats grub");

        assertThat(List.of("max", "sum", "mean")).map(run::value).containsExactly("17", "42", "14");
    }

    @Test
    void aRootWithTwoChildrenIsWalkedLeftRootRight() {
        assertThat(new Drilled("drill iterator cellars 3").value("order")).isEqualTo("2, 1, 3");
    }

    @Test
    void aDeeperTreeIsWalkedInOrderToo() {
        assertThat(new Drilled("drill iterator cellars 6").value("order")).isEqualTo("4, 2, 5, 1, 6, 3");
    }

    @Test
    void removingBehindTheIteratorsBackThrows() {
        Drilled run = bury(false);

        assertThat(run.said()).contains("The loop throws ConcurrentModificationException.");
        assertThat(run.value("corpses")).isEqualTo("1");
    }

    @Test
    void removingThroughTheIteratorIsSafe() {
        assertThat(bury(true).said()).hasSize(2).endsWith("After: snag, nix");
    }

    @Test
    void theRealWheelWalksACopy() {
        Drilled run = new Drilled("spawn player hero", "equip hero shotgun", "drill iterator find-midway hero");

        assertThat(run.said())
                .contains("A.next() gives shotgun.", "A new walk gives plasma, shotgun, wand.")
                .doesNotContain("A.next() gives wand.");
    }

    @Test
    void eachIteratorCountsWhatReachesIt() {
        assertThat(all(new Skip<>(new Limit<>(LINE.iterator(), 5), 2))).containsExactly(3, 4, 5);
        assertThat(all(new Limit<>(new Skip<>(LINE.iterator(), 2), 5))).containsExactly(3, 4, 5, 6, 7);
        assertThat(all(new Alternate<>(new Reverse<>(LINE.iterator())))).containsExactly(8, 6, 4, 2);
    }

    @Test
    void aStreamLimitsAndSkipsAlike() {
        assertThat(Streams.middleOf(LINE)).isEqualTo(all(new Skip<>(new Limit<>(LINE.iterator(), 5), 2)));
    }

    @Test
    void aWalkThatIsOverSaysSo() {
        Iterator<Integer> none = Collections.emptyIterator();

        assertThat(List.of(new Skip<>(none, 2), new Limit<>(none, 5), new Alternate<>(none), new Reverse<>(none)))
                .allSatisfy(walk -> {
                    assertThat(walk.hasNext()).isFalse();
                    assertThatThrownBy(walk::next).isInstanceOf(NoSuchElementException.class);
                });
    }

    @Test
    void whatCannotBeWalkedIsRefusedInWords() {
        assertThatThrownBy(() -> new Drilled("drill iterator cellars 0")).hasMessageContaining("1 to 15");
        assertThatThrownBy(() -> new Drilled("drill iterator lightning \"up\""))
                .hasMessageContaining("the iterators are");
        assertThatThrownBy(() -> new Drilled("spawn player hero", "drill iterator two-walks hero 9 0"))
                .hasMessageContaining("0 to 1");
    }
}
