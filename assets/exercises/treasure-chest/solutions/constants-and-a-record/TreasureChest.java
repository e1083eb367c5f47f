public class TreasureChest {
    private ChestState current = new ChestState.Locked();

    public ChestState state() {
        return current;
    }

    public void setState(ChestState state) {
        current = state;
    }

    public void useKey() {
        setState(state().useKey());
    }

    public void useHand() {
        setState(state().useHand());
    }

    public String name() {
        return state().name();
    }
}
