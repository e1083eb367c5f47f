package patternkeep.rules.stances;

import patternkeep.rules.EffectCue;

/** What standing and ducking do, for the peers. The fighter lends its body, and its own stance is left idle. */
abstract class StanceWork {
    private static final int GRACE_TICKS = 6;
    private static final int TICKS_PER_CHARGE = 12;
    private static final double CRAWLING_PACE = 0.4;

    final Fighter fighter;
    boolean duckHeld;
    private int ticks;

    StanceWork(Fighter fighter) {
        this.fighter = fighter;
    }

    abstract void duck();

    abstract void standUp();

    final void beginStanding() {
        ticks = 0;
    }

    final void beginDucking() {
        ticks = 0;
        fighter.announce(EffectCue.DUCK);
    }

    final void stand() {
        fighter.stamina().rest();
        fighter.locomotion().run(1);
        fighter.locomotion().fall(1);
        fighter.move();
        ticks = fighter.body().onGround() ? 0 : ticks + 1;
        boolean staysLow = duckHeld || !fighter.hasHeadroom();
        if (ticks > GRACE_TICKS) {
            throw new IllegalStateException("the floor has no edge to fall from");
        } else if (fighter.body().onGround() && staysLow) {
            duck();
        }
    }

    final void crawl() {
        fighter.stamina().rest();
        if (++ticks % TICKS_PER_CHARGE == 0) {
            fighter.stamina().gainCharge();
        }
        fighter.locomotion().run(CRAWLING_PACE);
        fighter.locomotion().fall(1);
        fighter.move();
        if (!fighter.body().onGround()) {
            throw new IllegalStateException("the floor has no edge to fall from");
        } else if (!duckHeld) {
            standUp();
        }
    }
}
