// Fails: Each old state is an object that returns the next state
interface ChestState {
    ChestState useKey();

    ChestState useHand();

    String name();
}

record Flags(boolean locked, boolean open, int pulls) implements ChestState {
    public ChestState useKey() {
        return open ? this : new Flags(!locked, false, 0);
    }

    public ChestState useHand() {
        if (locked && pulls < 2) {
            return new Flags(true, false, pulls + 1);
        }
        return new Flags(false, !open, 0);
    }

    public String name() {
        return locked ? "locked" : open ? "open" : "closed";
    }
}

public class TreasureChest {
    private ChestState state = new Flags(true, false, 0);

    public void useKey() {
        state = state.useKey();
    }

    public void useHand() {
        state = state.useHand();
    }

    public String name() {
        return state.name();
    }

    ChestState state() {
        return state;
    }

    void setState(ChestState state) {
        this.state = state;
    }
}
