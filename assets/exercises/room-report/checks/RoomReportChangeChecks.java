import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class RoomReportChangeChecks {
    private static final String NEEDS = "the interface ThingVisitor, and the"
            + " method accept in RoomThing, which is not sealed";

    @Check(value = "A new visitor works on every element", needs = NEEDS)
    void newVisitor(Checker check) {
        check.step("The judge passed its visitor to each element.");
        int size = check.randomInt(1, 90);
        List<RoomThing> things = things(size);
        List<Integer> weights = List.of(size, size + 100, size + 200);
        for (int i = 0; i < things.size(); i++) {
            Weight weight = new Weight();
            RoomThing thing = things.get(i);
            int answer = thing.accept(weight);
            String done = "The judge passed its visitor to " + thing + ". ";
            check.equal(done + "It visited", List.of(thing), weight.visited);
            check.equal(done + "The visitor answered " + weights.get(i)
                    + ". The result of accept", weights.get(i), answer);
        }
    }

    @Check(value = "Each element has its own accept method", needs = NEEDS)
    void doubleDispatch(Checker check) {
        check.step("The judge passed its visitor to each element.");
        List<String> classes = List.of("GoldPile", "SpikeTrap", "RoomGuard");
        List<RoomThing> things = things(check.randomInt(1, 90));
        for (int i = 0; i < things.size(); i++) {
            RoomThing thing = things.get(i);
            Weight weight = new Weight();
            Call first = check.callsDuring(() -> thing.accept(weight)).stream()
                    .filter(call -> call.method().equals("accept"))
                    .findFirst()
                    .orElseThrow();
            check.equal(
                    "The judge called accept on " + thing + ". The type whose"
                            + " accept method ran",
                    classes.get(i), first.className());
        }
    }

    @Check(value = "Gold and danger are visitors, so they count what is in a"
            + " box", needs = NEEDS)
    void box(Checker check) {
        int size = check.randomInt(1, 90);
        List<RoomThing> room = List.of(new Box(things(size)));
        String done = "The room held only a box, with " + things(size);
        RoomReport report = new RoomReport();
        check.step(done + ".");
        check.equal(done + ". gold", size + 7, report.gold(room));
        Box filled = new Box(things(size));
        List<Integer> answers = new ArrayList<>();
        report.gold(List.of(visitor -> {
            answers.add(filled.accept(visitor));
            return answers.get(0);
        }));
        check.equal(done + ". In gold, the sum of what your visitor returned",
                List.of(size + 7), answers);
        check.equal(done + ". danger", 3 * size, report.danger(room));
    }

    private List<RoomThing> things(int size) {
        return List.of(new GoldPile(size), new SpikeTrap(size),
                new RoomGuard(size, 7));
    }

    static class Weight implements ThingVisitor {
        final List<RoomThing> visited = new ArrayList<>();

        @Override
        public int visitPile(GoldPile pile) {
            visited.add(pile);
            return pile.coins();
        }

        @Override
        public int visitTrap(SpikeTrap trap) {
            visited.add(trap);
            return 100 + trap.damage();
        }

        @Override
        public int visitGuard(RoomGuard guard) {
            visited.add(guard);
            return 200 + guard.damage();
        }
    }

    record Box(List<RoomThing> contents) implements RoomThing {
        @Override
        public int accept(ThingVisitor visitor) {
            int total = 0;
            for (RoomThing thing : contents) {
                total += thing.accept(visitor);
            }
            return total;
        }
    }
}
