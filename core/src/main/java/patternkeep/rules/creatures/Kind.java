package patternkeep.rules.creatures;

import patternkeep.rules.Named;
import patternkeep.rules.physics.Body;

/** The creatures that there are. Sizes are in tiles, and speeds in tiles a second. */
public enum Kind implements Named {
    PLAYER(100, 0.75, 1.75, 9, 0),
    GOBLIN(30, 0.875, 1.375, 5.5, 20),
    ARCHER(18, 0.875, 1.5, 3.5, 30),
    SHAMAN(42, 0.875, 1.75, 3, 80),
    /** A clockwork dummy. */
    BOT(100, 0.875, 1.75, 2.5, 10);

    /** Every kind's attack and defense before any modifier. */
    public static final int BASE_STAT = 2;

    private final int health;
    private final double width;
    private final double height;
    private final double topSpeed;
    private final int bounty;

    Kind(int health, double width, double height, double topSpeed, int bounty) {
        this.health = health;
        this.width = width;
        this.height = height;
        this.topSpeed = topSpeed;
        this.bounty = bounty;
    }

    public int health() {
        return health;
    }

    public double height() {
        return height;
    }

    public Body bodyAt(double x, double y) {
        return new Body(width, height, x, y);
    }

    double topSpeed() {
        return topSpeed;
    }

    /** The points for killing one. */
    public int bounty() {
        return bounty;
    }

    public boolean fights(Kind other) {
        return (this == PLAYER) != (other == PLAYER);
    }
}
