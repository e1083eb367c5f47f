import java.util.List;

interface RoomThing {}

record GoldPile(int coins) implements RoomThing {}

record SpikeTrap(int damage) implements RoomThing {}

record RoomGuard(int damage, int coins) implements RoomThing {}

public class RoomReport {
    public int gold(List<RoomThing> things) {
        int total = 0;
        for (RoomThing thing : things) {
            if (thing instanceof GoldPile pile) {
                total += pile.coins();
            } else if (thing instanceof RoomGuard guard) {
                total += guard.coins();
            }
        }
        return total;
    }

    public int danger(List<RoomThing> things) {
        int total = 0;
        for (RoomThing thing : things) {
            if (thing instanceof SpikeTrap trap) {
                total += trap.damage();
            } else if (thing instanceof RoomGuard guard) {
                // A guard attacks twice.
                total += 2 * guard.damage();
            }
        }
        return total;
    }
}
