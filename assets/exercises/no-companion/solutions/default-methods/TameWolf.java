public record TameWolf(int attackBonus, int speedFactor) implements Companion {
    public TameWolf() {
        this(4, 2);
    }

    public int protect(int damage) {
        return damage / 2;
    }
}
