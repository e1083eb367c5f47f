public class TreasureChest {
    private static final int PULLS_TO_BREAK_LOCK = 3;

    private boolean locked = true;
    private boolean open;
    private int pulls;

    public void useKey() {
        if (locked) {
            locked = false;
        } else if (!open) {
            locked = true;
            pulls = 0;
        }
    }

    public void useHand() {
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
        if (locked) {
            return "locked";
        }
        return open ? "open" : "closed";
    }
}
