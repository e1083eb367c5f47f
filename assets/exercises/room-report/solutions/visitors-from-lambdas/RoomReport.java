import java.util.List;
import java.util.function.ToIntFunction;

public class RoomReport {
    private record Cases(
            ToIntFunction<GoldPile> onPile,
            ToIntFunction<SpikeTrap> onTrap,
            ToIntFunction<RoomGuard> onGuard) implements ThingVisitor {
        public int visitPile(GoldPile pile) {
            return onPile.applyAsInt(pile);
        }

        public int visitTrap(SpikeTrap trap) {
            return onTrap.applyAsInt(trap);
        }

        public int visitGuard(RoomGuard guard) {
            return onGuard.applyAsInt(guard);
        }

        int sum(List<RoomThing> things) {
            return things.stream().mapToInt(thing -> thing.accept(this)).sum();
        }
    }

    public int gold(List<RoomThing> things) {
        return new Cases(GoldPile::coins, trap -> 0, RoomGuard::coins)
                .sum(things);
    }

    public int danger(List<RoomThing> things) {
        return new Cases(pile -> 0, SpikeTrap::damage, g -> g.damage() * 2)
                .sum(things);
    }
}
