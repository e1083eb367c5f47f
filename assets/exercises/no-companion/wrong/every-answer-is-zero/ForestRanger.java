// Fails: A ranger who is alone has the same numbers as before
interface Companion {
    int attackBonus();

    int speedFactor();

    int protect(int damage);
}

class TameWolf implements Companion {
    @Override
    public int attackBonus() {
        return 4;
    }

    @Override
    public int speedFactor() {
        return 2;
    }

    @Override
    public int protect(int damage) {
        return damage / 2;
    }
}

class NoCompanion implements Companion {
    @Override
    public int attackBonus() {
        return 0;
    }

    @Override
    public int speedFactor() {
        return 0;
    }

    @Override
    public int protect(int damage) {
        return 0;
    }
}

public class ForestRanger {
    private static final Companion NONE = new NoCompanion();

    private Companion companion = NONE;

    void adopt(Companion companion) {
        this.companion = companion;
    }

    void dismiss() {
        companion = NONE;
    }

    Companion companion() {
        return companion;
    }

    int attack(int power) {
        return power + companion.attackBonus();
    }

    int speed(int walkingSpeed) {
        return walkingSpeed * companion.speedFactor();
    }

    int damageTaken(int damage) {
        return companion.protect(damage);
    }
}
