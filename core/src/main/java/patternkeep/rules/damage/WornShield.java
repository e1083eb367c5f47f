package patternkeep.rules.damage;

import java.util.Optional;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** A shield in a chain, with what the game knows about it and the shield does not. */
public final class WornShield {
    private final int id;
    private final Shield shield;
    private int lastAbsorbed;

    WornShield(int id, Shield shield) {
        this.id = id;
        this.shield = shield;
    }

    public int id() {
        return id;
    }

    public Shield shield() {
        return shield;
    }

    /** How much it absorbed of the latest measured hit. This is only for the screen, so no snapshot holds it. */
    public int lastAbsorbed() {
        return lastAbsorbed;
    }

    void setLastAbsorbed(int absorbed) {
        lastAbsorbed = absorbed;
    }

    void save(SnapshotWriter out) {
        out.writeLong(id).writeParticipant(shield);
    }

    static Optional<WornShield> restore(SnapshotReader in) {
        int id = in.readInt();
        return in.readUnlessRemoved(Shield.class, shield -> new WornShield(id, shield));
    }
}
