package patternkeep.rules.character;

import patternkeep.rules.EffectCue;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.weapons.AimKey;
import patternkeep.rules.weapons.FireSlot;

/**
 * The player or an enemy, as a command, an observer or a level script sees it. Lengths are in tiles, and y points up.
 * Use it during the call that receives it. Do not keep it in a field: a rewind replaces it with another object.
 */
public interface GameCharacter {
    /** Its position from left to right, in tiles. */
    double x();

    /** The height of its feet, in tiles. */
    double y();

    /** -1 if it faces left, and 1 if it faces right. */
    int facing();

    /** The points of health that it has left. */
    int health();

    /** Whether it has any health left. */
    boolean alive();

    /** Gives it health, up to its maximum. It does nothing to a dead character. */
    void heal(int points);

    /** Adds to its score. */
    void addPoints(long points);

    /** Shows and plays an effect at its position. */
    void announce(EffectCue cue);

    /** Presses or releases the button for running to one side: -1 is left, and 1 is right. */
    void run(int side, boolean held);

    /** Presses the jump button. A jump is higher when the button is held for longer. */
    void jump();

    /** Releases the jump button. */
    void endJump();

    /** Presses the duck button. */
    void duck();

    /** Releases the duck button. */
    void standUp();

    /** Presses the dive button, which works only in the air. */
    void dive();

    /** Throws it at this speed, in tiles a second, as a hit does. It cannot steer for a moment. */
    void push(double speedX, double speedY);

    /** Starts firing the mode in this slot. */
    void pullTrigger(FireSlot slot);

    /** Stops firing the mode in this slot. */
    void releaseTrigger(FireSlot slot);

    /** Aims in a direction: 0 is right, 90 is up and 180 is left. */
    void aimAt(int degrees);

    /** Aims wherever it faces. */
    void aimAhead();

    /** Presses or releases one of the four keys that aim without a mouse. */
    void setAimKeyHeld(AimKey key, boolean held);

    /** Releases every button that it holds. */
    void releaseAllButtons();

    /** Takes its next weapon for a step of 1, and its previous one for -1. */
    void cycleWeapon(int step);

    /** Swaps the primary and the secondary mode of the weapon that it holds. */
    void swapModes();

    /** Puts a mode in a slot, if it carries that weapon: {@code assignMode("shotgun", PRIMARY, "dual")}. */
    void assignMode(String weapon, FireSlot slot, String mode);

    /** Raises its level by one, which also upgrades its weapons. */
    void levelUp();

    /** Raises the rank of a boon by one. */
    void takeBoon(Boon boon);
}
