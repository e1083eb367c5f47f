package patternkeep.rules.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.registry.Participant;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.stats.IronHideModifier;
import patternkeep.rules.stats.Modifier;

/** The game saves a participant's fields for it. */
class ParticipantSavingTest {
    enum Mood {
        CALM,
        ANGRY
    }

    record Point(int x, List<String> notes) {}

    static class Node {
        Node next;
        int value;
    }

    static class Everything implements Participant {
        boolean flag = true;
        byte small = -3;
        short medium = 300;
        char letter = 'é';
        long large = Long.MIN_VALUE;
        float single = 0.1f;
        double notANumber = Double.NaN;
        Integer boxed = 7;
        String nothing;
        String text = "ü😀";
        Mood mood = Mood.ANGRY;
        Point point = new Point(1, List.of("a"));
        int[][] grid = {{1, 2}, {3}};
        List<Point> list = new ArrayList<>(List.of(point));
        Queue<Double> queue = new ArrayDeque<>(List.of(0.5));
        Set<Mood> moods = EnumSet.of(Mood.ANGRY);
        Set<String> ordered = new LinkedHashSet<>(List.of("z", "a"));
        Map<Mood, long[]> byMood = new EnumMap<>(Map.of(Mood.CALM, new long[] {4}));
        Map<Point, Boolean> byPoint = new HashMap<>(Map.of(point, true));
        TreeMap<Integer, Character> sorted = new TreeMap<>(Map.of(2, 'b', 1, 'a'));
        Optional<Modifier> modifier = Optional.of(new IronHideModifier());
        List<Point> sameList = list;
        Node ring = new Node();
        Inner inner = new Inner();

        class Inner {
            Everything outer() {
                return Everything.this;
            }
        }
    }

    static class Holder implements Participant {
        Set<Integer> numbers = new HashSet<>();
        Modifier modifier;
        Node first;
    }

    private static Snapshot save(Participant participant) {
        return new SnapshotWriter().writeParticipant(participant).finish();
    }

    @Test
    void everyKindOfFieldComesBack() {
        Everything original = new Everything();
        original.ring.next = original.ring;

        Everything copy = new SnapshotReader(save(original)).readParticipant(Everything.class);

        assertThat(copy)
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(original);
        assertThat(copy.ordered).containsExactly("z", "a");
        assertThat(save(copy)).isEqualTo(save(original));
    }

    @Test
    void fieldsThatShareAnObjectStillShareIt() {
        Everything original = new Everything();
        original.ring.next = original.ring;

        Everything copy = new SnapshotReader(save(original)).readParticipant(Everything.class);

        assertThat(copy.sameList).isSameAs(copy.list).isNotSameAs(original.list);
        assertThat(copy.ring.next).isSameAs(copy.ring);
        assertThat(copy.inner.outer()).isSameAs(copy);
    }

    @Test
    void equalHashSetsGiveEqualBytesWhateverTheirHistory() {
        Holder grown = new Holder();
        IntStream.range(0, 200).forEach(grown.numbers::add);
        grown.numbers.retainAll(Set.of(3, 16));
        Holder fresh = new Holder();
        fresh.numbers.addAll(Set.of(3, 16));

        assertThat(List.copyOf(grown.numbers)).isNotEqualTo(List.copyOf(fresh.numbers));
        assertThat(save(grown)).isEqualTo(save(fresh));
    }

    @Test
    void aLambdaInAFieldIsRefusedByTheFieldsName() {
        Holder holder = new Holder();
        holder.modifier = query -> {};

        assertThatThrownBy(() -> save(holder))
                .hasMessageStartingWith("the field Holder.modifier cannot be saved: a lambda");
    }

    @Test
    void aVeryLongLinkedListIsRefusedBeforeTheStackOverflows() {
        Holder holder = new Holder();
        for (int i = 0; i < 100_000; i++) {
            Node node = new Node();
            node.next = holder.first;
            holder.first = node;
        }

        assertThatThrownBy(() -> save(holder))
                .hasMessage("the field Holder.first cannot be saved: its objects are nested too deeply");
    }

    /** A replay comes from anyone, so it must not be able to make any class that it likes. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            java.lang.ProcessBuilder() => java.lang.ProcessBuilder is not a kind of Shield
            ChaseBehaviour() => ChaseBehaviour is not a kind of Shield
            Shield() => Shield is not a kind of Shield
            mine.Gone() => it needs the class mine.Gone, which is not on the class path
            FlatShield(strength:int) => it needs the class FlatShield(strength:int), which is now FlatShield(points:int)
            """)
    void aSnapshotCanOnlyNameAClassThatFits(String header, String message) {
        SnapshotReader in = new SnapshotReader(
                new SnapshotWriter().writeName(header).writeLong(1).finish());

        assertThatThrownBy(() -> in.readParticipant(Shield.class))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage(message);
    }

    @Test
    void aRecordChecksItsValuesWhenItIsRestored() {
        SnapshotWriter out = new SnapshotWriter().writeName("PercentShield(share:Percent)");
        out.writeLong(SavedValueTag.OBJECT).writeName("Percent(value:int)").writeLong(101);

        assertThatThrownBy(() -> new SnapshotReader(out.finish()).readParticipant(Shield.class))
                .hasMessageContaining("from 0 to 100");
    }
}
