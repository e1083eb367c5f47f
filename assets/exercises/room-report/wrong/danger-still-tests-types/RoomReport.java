// Fails: Gold and danger are visitors, so they count what is in a box
import java.util.List;

interface ThingVisitor {
    int visitPile(GoldPile pile);

    int visitTrap(SpikeTrap trap);

    int visitGuard(RoomGuard guard);
}

interface RoomThing {
    int accept(ThingVisitor visitor);
}

record GoldPile(int coins) implements RoomThing {
    @Override
    public int accept(ThingVisitor visitor) {
        return visitor.visitPile(this);
    }
}

record SpikeTrap(int damage) implements RoomThing {
    @Override
    public int accept(ThingVisitor visitor) {
        return visitor.visitTrap(this);
    }
}

record RoomGuard(int damage, int coins) implements RoomThing {
    @Override
    public int accept(ThingVisitor visitor) {
        return visitor.visitGuard(this);
    }
}

class GoldVisitor implements ThingVisitor {
    @Override
    public int visitPile(GoldPile pile) {
        return pile.coins();
    }

    @Override
    public int visitTrap(SpikeTrap trap) {
        return 0;
    }

    @Override
    public int visitGuard(RoomGuard guard) {
        return guard.coins();
    }
}

class DangerVisitor implements ThingVisitor {
    @Override
    public int visitPile(GoldPile pile) {
        return 0;
    }

    @Override
    public int visitTrap(SpikeTrap trap) {
        return trap.damage();
    }

    @Override
    public int visitGuard(RoomGuard guard) {
        return 2 * guard.damage();
    }
}

public class RoomReport {
    public int gold(List<RoomThing> things) {
        return sum(things, new GoldVisitor());
    }

    public int danger(List<RoomThing> things) {
        int total = 0;
        for (RoomThing thing : things) {
            if (thing instanceof SpikeTrap trap) {
                total += trap.damage();
            } else if (thing instanceof RoomGuard guard) {
                total += 2 * guard.damage();
            }
        }
        return total;
    }

    private int sum(List<RoomThing> things, ThingVisitor visitor) {
        int total = 0;
        for (RoomThing thing : things) {
            total += thing.accept(visitor);
        }
        return total;
    }
}
