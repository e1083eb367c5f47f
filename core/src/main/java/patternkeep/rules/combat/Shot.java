package patternkeep.rules.combat;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.weapons.Projectile;

/** A projectile in flight. */
public final class Shot {
    private final Projectile projectile;
    private final int owner;
    private final int degrees;
    private final boolean strong;
    private final double startX;
    private final double startY;
    private double flown;
    private boolean spent;

    Shot(Projectile projectile, int owner, int degrees, boolean strong, double startX, double startY) {
        this.projectile = projectile;
        this.owner = owner;
        this.degrees = degrees;
        this.strong = strong;
        this.startX = startX;
        this.startY = startY;
    }

    public Projectile projectile() {
        return projectile;
    }

    public int degrees() {
        return degrees;
    }

    public boolean strong() {
        return strong;
    }

    public double x() {
        return startX + Angles.cos(degrees) * flown;
    }

    public double y() {
        return startY + Angles.sin(degrees) * flown;
    }

    public int owner() {
        return owner;
    }

    public double flown() {
        return flown;
    }

    void fly(double tiles) {
        flown += tiles;
    }

    /** It leaves the sky before the tick ends, so no snapshot holds a spent one. */
    void spend() {
        spent = true;
    }

    boolean isSpent() {
        return spent;
    }

    void save(SnapshotWriter out) {
        projectile.save(out);
        out.whole(owner).whole(degrees).flag(strong).real(startX).real(startY).real(flown);
    }

    static Shot restore(SnapshotReader in) {
        Shot shot = new Shot(Projectile.restore(in), in.whole(), in.whole(), in.flag(), in.real(), in.real());
        shot.flown = in.real();
        return shot;
    }
}
