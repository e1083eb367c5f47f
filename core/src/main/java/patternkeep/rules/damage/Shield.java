package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** A link in a damage chain. It remembers what it kept, so that its ring can show it. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
public abstract class Shield implements Damageable {
    private static final Damageable NOBODY = damage -> damage;

    private final int id;
    private final ShieldKind kind;
    private Damageable next = NOBODY;
    private int lastAbsorbed;

    Shield(int id, ShieldKind kind) {
        this.id = id;
        this.kind = kind;
    }

    public int id() {
        return id;
    }

    public ShieldKind kind() {
        return kind;
    }

    /** What it kept of the latest hit. */
    public int lastAbsorbed() {
        return lastAbsorbed;
    }

    /** Its strength in a word, such as "30%". */
    public abstract String label();

    /** What it was made as. */
    public abstract ShieldSpec design();

    /** What the latest hit's attacker gets back. */
    int reflectedDamage() {
        return 0;
    }

    boolean isBroken() {
        return false;
    }

    final void save(SnapshotWriter out) {
        out.writeEnum(kind).writeLong(design().strength()).writeLong(id).writeLong(lastAbsorbed);
        saveWear(out);
    }

    static Shield restore(SnapshotReader in) {
        Shield shield = new ShieldSpec(in.readEnum(ShieldKind.class), in.readInt()).create(in.readInt());
        shield.lastAbsorbed = in.readInt(0, Integer.MAX_VALUE);
        shield.restoreWear(in);
        return shield;
    }

    void saveWear(SnapshotWriter out) {}

    void restoreWear(SnapshotReader in) {}

    void remember(int kept) {
        lastAbsorbed = kept;
    }

    Damageable next() {
        return next;
    }

    void setNext(Damageable link) {
        next = link;
    }
}
