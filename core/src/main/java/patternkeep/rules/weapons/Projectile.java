package patternkeep.rules.weapons;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/**
 * What a fire mode launches.
 *
 * @param look the name of its picture
 * @param power damage for each point of the attacker's attack
 * @param speed tiles a second
 * @param range tiles flown before it is spent
 * @param radius tiles within which it hits
 * @param blastRadius tiles within which everyone is hit when it ends; 0 for none
 */
public record Projectile(String look, int power, double speed, double range, double radius, double blastRadius) {
    /** Of any length, and of a second's flight, in a snapshot. */
    private static final double MAX_TILES = 200;

    public Projectile withDoublePower() {
        return new Projectile(look, power * 2, speed, range, radius, blastRadius);
    }

    public void save(SnapshotWriter out) {
        out.writeString(look)
                .writeLong(power)
                .writeDouble(speed)
                .writeDouble(range)
                .writeDouble(radius)
                .writeDouble(blastRadius);
    }

    public static Projectile restore(SnapshotReader in) {
        return new Projectile(
                in.readString(),
                in.readInt(),
                in.readDouble(0, MAX_TILES),
                in.readDouble(0, MAX_TILES),
                in.readDouble(0, MAX_TILES),
                in.readDouble(0, MAX_TILES));
    }
}
