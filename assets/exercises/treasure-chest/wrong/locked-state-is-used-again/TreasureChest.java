// Fails: The hand breaks the lock in three uses, counted from locking
interface ChestState {
    ChestState useKey();

    ChestState useHand();

    String name();
}

class LockedState implements ChestState {
    private static final int PULLS_TO_BREAK_LOCK = 3;

    private int pulls;

    @Override
    public ChestState useKey() {
        return new ClosedState() {
            @Override
            public ChestState useKey() {
                return LockedState.this;
            }
        };
    }

    @Override
    public ChestState useHand() {
        pulls++;
        return pulls < PULLS_TO_BREAK_LOCK ? this : new OpenState();
    }

    @Override
    public String name() {
        return "locked";
    }
}

class ClosedState implements ChestState {
    @Override
    public ChestState useKey() {
        return new LockedState();
    }

    @Override
    public ChestState useHand() {
        return new OpenState();
    }

    @Override
    public String name() {
        return "closed";
    }
}

class OpenState implements ChestState {
    @Override
    public ChestState useKey() {
        return this;
    }

    @Override
    public ChestState useHand() {
        return new ClosedState();
    }

    @Override
    public String name() {
        return "open";
    }
}

public class TreasureChest {
    private ChestState state = new LockedState();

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
