public class ForestRanger {
    private Companion friend;

    public ForestRanger() {
        dismiss();
    }

    public void adopt(Companion companion) {
        friend = companion;
    }

    public void dismiss() {
        adopt(Companion.Nobody.INSTANCE);
    }

    public Companion companion() {
        return friend;
    }

    public int attack(int power) {
        return companion().attackBonus() + power;
    }

    public int speed(int walkingSpeed) {
        return companion().speedFactor() * walkingSpeed;
    }

    public int damageTaken(int damage) {
        return companion().protect(damage);
    }
}
