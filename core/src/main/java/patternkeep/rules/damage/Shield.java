package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotWriter;

/** A link in a damage chain. It remembers what it kept, so that its ring can show it. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
public abstract class Shield implements Damageable {
    private static final Damageable NOBODY = damage -> damage;

    private final int id;
    private Damageable next = NOBODY;
    private int lastKept;

    Shield(int id) {
        this.id = id;
    }

    public int id() {
        return id;
    }

    /** What it kept of the latest hit. */
    public int lastKept() {
        return lastKept;
    }

    /** Its strength in a word, such as "30%". */
    public abstract String label();

    abstract void save(SnapshotWriter out);

    void remember(int kept) {
        lastKept = kept;
    }

    Damageable next() {
        return next;
    }

    void passTo(Damageable link) {
        next = link;
    }
}
