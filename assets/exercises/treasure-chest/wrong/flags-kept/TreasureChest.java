// Fails: Each old state is an object that returns the next state
interface ChestState {
    ChestState useKey();

    ChestState useHand();

    String name();
}

public class TreasureChest {
    private static final int PULLS_TO_BREAK_LOCK = 3;

    private boolean locked = true;
    private boolean open;
    private int pulls;

    private ChestState special;

    ChestState state() {
        return special;
    }

    void setState(ChestState state) {
        special = state;
    }

    public void useKey() {
        if (special != null) {
            special = special.useKey();
            return;
        }
        if (locked) {
            locked = false;
        } else if (!open) {
            locked = true;
            pulls = 0;
        }
    }

    public void useHand() {
        if (special != null) {
            special = special.useHand();
            return;
        }
        if (locked) {
            pulls++;
            if (pulls == PULLS_TO_BREAK_LOCK) {
                locked = false;
                open = true;
            }
        } else {
            open = !open;
        }
    }

    public String name() {
        if (special != null) {
            return special.name();
        }
        if (locked) {
            return "locked";
        }
        return open ? "open" : "closed";
    }
}
