public interface Companion {
    enum Nobody implements Companion {
        INSTANCE
    }

    default int attackBonus() {
        return 0;
    }

    default int speedFactor() {
        return 1;
    }

    default int protect(int damage) {
        return damage;
    }
}
