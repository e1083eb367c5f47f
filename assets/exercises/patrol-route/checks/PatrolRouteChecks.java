import java.util.*;
import patternkeep.learn.checks.*;

public class PatrolRouteChecks {
    private List<Integer> stops;
    private String what;

    @Check("The route goes there and back")
    void thereAndBack(Checker check) {
        for (int stopCount : List.of(3, 2, check.randomInt(4, 6))) {
            int length = 2 * stopCount + check.randomInt(1, 4);
            expectAllItems(check, route(check, stopCount, length), length);
        }
        stops = List.of(4, 7, 4, 9);
        expectAllItems(check, route(check, 9), 9);
    }

    @Check("A short route ends after its length")
    void shortRoute(Checker check) {
        for (int length : List.of(2, 1, 0)) {
            expectAllItems(check, route(check, check.randomInt(3, 5), length), length);
        }
    }

    @Check("hasNext changes nothing")
    void hasNext(Checker check) {
        int length = check.randomInt(5, 8);
        Iterator<Integer> iterator = route(check, 3, length).iterator();
        for (int given = 0; given <= length; given++) {
            String when = what + ". After " + given + " calls of next()";
            // Some items are taken with no call of hasNext before them.
            int questions = given % 2 == 0 || given == length ? 10 : 0;
            for (int question = 1; question <= questions; question++) {
                check.equal(when + ", call number " + question + " of hasNext()", given < length, iterator.hasNext());
            }
            if (given < length) {
                check.step(when + ", it was called again");
                check.equal(when + ", the next item", item(given), iterator.next());
            }
        }
    }

    @Check("next throws when no item is left")
    void pastTheEnd(Checker check) {
        for (int length : List.of(check.randomInt(1, 2), 0, check.randomInt(5, 8))) {
            Iterator<Integer> iterator = route(check, 3, length).iterator();
            for (int i = 0; i < length; i++) {
                iterator.next();
            }
            check.expectThrows(
                    what + ". next() was called once more than that", NoSuchElementException.class, iterator::next);
        }
    }

    @Check("Two iterators do not affect each other")
    void twoIterators(Checker check) {
        PatrolRoute route = route(check, 4, 8);
        Iterator<Integer> first = route.iterator();
        first.next();
        Iterator<Integer> second = route.iterator();
        String turns = what + ". Two iterators took turns. Item number ";
        check.step(what + ". Two iterators took turns");
        for (int i = 0; i < 7; i++) {
            check.equal(turns + (i + 1) + " of the second", item(i), second.next());
            check.equal(turns + (i + 2) + " of the first", item(i + 1), first.next());
        }
    }

    @Check("A very long route needs no list of its items")
    void longRoute(Checker check) {
        Iterator<Integer> iterator = route(check, check.randomInt(3, 6), 2_000_000_000).iterator();
        Iterator<Integer> other = new PatrolRoute(stops, 5).iterator();
        check.isTrue(
                check.callsDuring(() -> other.next()).size() > 1,
                "The judge called next(), and none of your code ran. Write your own iterator, and not a list's.");
        for (int i = 0; i < 40; i++) {
            check.equal(what + ". hasNext() after " + i + " items", true, iterator.hasNext());
            check.equal(what + ". Item number " + (i + 1), item(i), iterator.next());
        }
    }

    private PatrolRoute route(Checker check, int stopCount, int length) {
        stops = List.copyOf(check.shuffled(List.of(1, 2, 3, 4, 5, 6, 7, 8, 9)).subList(0, stopCount));
        return route(check, length);
    }

    private PatrolRoute route(Checker check, int length) {
        what = "The stops were " + stops + ", and the length was " + length;
        check.step(what);
        return new PatrolRoute(new ArrayList<>(stops), length);
    }

    private Integer item(int index) {
        int round = 2 * stops.size() - 2;
        return stops.get(Math.min(index % round, round - index % round));
    }

    private void expectAllItems(Checker check, PatrolRoute route, int length) {
        List<Integer> expected = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            expected.add(item(i));
        }
        List<Integer> actual = new ArrayList<>();
        for (Integer stop : route) {
            actual.add(stop);
            check.isTrue(
                    actual.size() <= length + 5,
                    what + ". Expected the items " + expected + ", but the iterator went on after " + actual + ".");
        }
        check.equal(what + ". The items", expected, actual);
    }
}
