package patternkeep.rules.combat;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.weapons.Projectile;

/** A projectile in flight. */
public final class Shot {
    private final Projectile projectile;
    private final int shooterId;
    private final int degrees;
    private final boolean strong;
    private final double startX;
    private final double startY;
    private double tilesFlown;
    private boolean spent;

    Shot(Projectile projectile, int shooterId, int degrees, boolean strong, double startX, double startY) {
        this.projectile = projectile;
        this.shooterId = shooterId;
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
        return startX + Angles.cos(degrees) * tilesFlown;
    }

    public double y() {
        return startY + Angles.sin(degrees) * tilesFlown;
    }

    public int shooterId() {
        return shooterId;
    }

    public double tilesFlown() {
        return tilesFlown;
    }

    void fly(double tiles) {
        tilesFlown += tiles;
    }

    /** A spent shot is removed before the tick ends, so a snapshot never holds one. */
    void markSpent() {
        spent = true;
    }

    boolean isSpent() {
        return spent;
    }

    void save(SnapshotWriter out) {
        out.writeString(projectile.look()).writeLong(projectile.power());
        out.writeDouble(projectile.speed()).writeDouble(projectile.range());
        out.writeDouble(projectile.radius()).writeDouble(projectile.blastRadius());
        out.writeLong(shooterId)
                .writeLong(degrees)
                .writeBoolean(strong)
                .writeDouble(startX)
                .writeDouble(startY)
                .writeDouble(tilesFlown);
    }

    static Shot restore(SnapshotReader in) {
        Projectile projectile = new Projectile(
                in.readString(), in.readInt(), in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
        Shot shot =
                new Shot(projectile, in.readInt(), in.readInt(), in.readBoolean(), in.readDouble(), in.readDouble());
        shot.tilesFlown = in.readDouble();
        return shot;
    }
}
