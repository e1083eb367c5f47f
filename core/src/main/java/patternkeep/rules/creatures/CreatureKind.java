package patternkeep.rules.creatures;

import patternkeep.rules.HasTextId;
import patternkeep.rules.physics.Body;

/** The kinds of creature. The console and maps read this list. Sizes are in tiles, and speeds in tiles a second. */
public enum CreatureKind implements HasTextId {
    PLAYER(100, 0.75, 1.75, MovementStyle.WALKS, 9, 0),
    GOBLIN(30, 0.875, 1.375, MovementStyle.WALKS, 5.5, 20),
    ARCHER(18, 0.875, 1.5, MovementStyle.WALKS, 3.5, 30),
    SHAMAN(42, 0.875, 1.75, MovementStyle.WALKS, 3, 80),
    /** A training dummy. */
    BOT(100, 0.875, 1.75, MovementStyle.WALKS, 2.5, 10),
    KNIGHT(50, 1, 2, MovementStyle.STRIDES, 2.5, 60),
    BAT(12, 0.875, 0.75, MovementStyle.FLIES, 6, 15),
    /** It can be revived any number of times, so killing it gives no points. */
    SKELETON(30, 0.75, 1.75, MovementStyle.WALKS, 4.5, 0),
    WITCH(45, 0.875, 1.75, MovementStyle.WALKS, 3.5, 80),
    EYE(45, 1, 1, MovementStyle.FIXED, 0, 40),
    WAILER(60, 1, 1, MovementStyle.FIXED, 0, 60),
    SNUFFER(45, 1, 1, MovementStyle.FIXED, 0, 40),
    BANNER(70, 1, 3, MovementStyle.FIXED, 0, 50),
    /** A target. It rings for as long as it has no health. */
    BELL(1, 1, 1, MovementStyle.FIXED, 0, 0),
    KING(3600, 2, 3.75, MovementStyle.STRIDES, 3, 2000);

    /** Every kind's attack and defense before any modifier. */
    public static final int BASE_STAT = 2;

    private final int health;
    private final double width;
    private final double height;
    private final MovementStyle movementStyle;
    private final double topSpeed;
    private final int killPoints;

    CreatureKind(
            int health, double width, double height, MovementStyle movementStyle, double topSpeed, int killPoints) {
        this.health = health;
        this.width = width;
        this.height = height;
        this.movementStyle = movementStyle;
        this.topSpeed = topSpeed;
        this.killPoints = killPoints;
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

    public MovementStyle movementStyle() {
        return movementStyle;
    }

    public double topSpeed() {
        return topSpeed;
    }

    /** The points for killing one. */
    public int killPoints() {
        return killPoints;
    }

    /** The kind whose pictures and sounds it uses when it has none of its own. */
    public CreatureKind look() {
        return switch (this) {
            case PLAYER, GOBLIN, ARCHER, SHAMAN, BOT, KNIGHT, BAT, SKELETON, WITCH -> this;
            case EYE, WAILER, SNUFFER, BANNER, BELL, KING -> this;
        };
    }

    /** Whether it observes the player's movement. */
    public boolean isSentry() {
        return this == EYE || this == WAILER || this == SNUFFER;
    }

    public boolean isHostileTo(CreatureKind other) {
        return (this == PLAYER) != (other == PLAYER);
    }
}
