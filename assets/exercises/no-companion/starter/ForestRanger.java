class TameWolf {
    public int attackBonus() {
        return 4;
    }

    public int speedFactor() {
        return 2;
    }

    /** Returns the damage that still reaches the ranger. */
    public int protect(int damage) {
        return damage / 2;
    }
}

public class ForestRanger {
    private TameWolf wolf;

    void adopt(TameWolf wolf) {
        this.wolf = wolf;
    }

    void dismiss() {
        wolf = null;
    }

    int attack(int power) {
        if (wolf == null) {
            return power;
        }
        return power + wolf.attackBonus();
    }

    int speed(int walkingSpeed) {
        if (wolf == null) {
            return walkingSpeed;
        }
        return walkingSpeed * wolf.speedFactor();
    }

    int damageTaken(int damage) {
        if (wolf == null) {
            return damage;
        }
        return wolf.protect(damage);
    }
}
