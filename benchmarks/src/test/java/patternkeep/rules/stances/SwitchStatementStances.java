package patternkeep.rules.stances;

/** Two stances as a field and a switch. */
final class SwitchStatementStances extends StanceWork {
    private static final int STANDING = 0;
    private static final int DUCKING = 1;

    private int stance = STANDING;

    SwitchStatementStances(Fighter fighter) {
        super(fighter);
    }

    @Override
    void duck() {
        duckHeld = true;
        if (stance == STANDING) {
            stance = DUCKING;
            beginDucking();
        }
    }

    @Override
    void standUp() {
        duckHeld = false;
        if (stance == DUCKING && fighter.hasHeadroom()) {
            stance = STANDING;
            beginStanding();
        }
    }

    void tick() {
        switch (stance) {
            case STANDING -> stand();
            default -> crawl();
        }
    }
}
