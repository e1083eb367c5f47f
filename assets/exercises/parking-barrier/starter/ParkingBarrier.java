public class ParkingBarrier {
    private boolean locked;
    private int ticksLeft;

    /** Opens a closed barrier. The number of ticks is 1 or more. */
    public void pay(int ticks) {
        if (!locked && ticksLeft == 0) {
            ticksLeft = ticks;
        }
    }

    /** Locks a closed barrier, or unlocks a locked barrier. */
    public void turnKey() {
        if (ticksLeft == 0) {
            locked = !locked;
        }
    }

    public void tick() {
        if (ticksLeft > 0) {
            ticksLeft--;
        }
    }

    public String status() {
        if (locked) {
            return "locked";
        }
        return ticksLeft > 0 ? "open" : "closed";
    }
}
