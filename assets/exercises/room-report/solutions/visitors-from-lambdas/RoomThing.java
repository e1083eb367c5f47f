public interface RoomThing {
    int accept(ThingVisitor visitor);
}

interface ThingVisitor {
    int visitPile(GoldPile pile);

    int visitTrap(SpikeTrap trap);

    int visitGuard(RoomGuard guard);
}

record GoldPile(int coins) implements RoomThing {
    public int accept(ThingVisitor v) {
        return v.visitPile(this);
    }
}

record SpikeTrap(int damage) implements RoomThing {
    public int accept(ThingVisitor v) {
        return v.visitTrap(this);
    }
}

record RoomGuard(int damage, int coins) implements RoomThing {
    public int accept(ThingVisitor v) {
        return v.visitGuard(this);
    }
}
