package patternkeep.rules.weapons;

/** One of the four keys that aim without a mouse. */
public enum AimKey {
    UP,
    DOWN,
    LEFT,
    RIGHT
}
