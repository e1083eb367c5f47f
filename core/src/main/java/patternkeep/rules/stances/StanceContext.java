package patternkeep.rules.stances;

import patternkeep.rules.EffectCue;

/** The fighter as its stance sees it. A stance moves it, and tells it when to change to another stance. */
public interface StanceContext {
    /** Changes the stance: calls {@code exit} on the current one, and then {@code enter} on the next. */
    void become(Stance next);

    /** Its position and speed, with running and gravity. */
    Locomotion locomotion();

    /** Its fatigue and charge. */
    Stamina stamina();

    /** Moves it as far as its speed takes it in one tick. Walls, floors and platforms stop it. */
    void move();

    /** Like {@link #move()}, but it falls through platforms and breaks cracked stone. */
    void moveThroughPlatforms();

    /** Hits every enemy near it, as the end of a dive does. */
    void slam();

    /** Remembers a jump that cannot happen now. If it lands in the next six ticks, it jumps then. */
    void bufferJump();

    /** Whether the jump button is down. */
    boolean isJumpHeld();

    /** Whether the duck button is down. */
    boolean isDuckHeld();

    /** Whether there is room to stand at its full height. */
    boolean hasHeadroom();

    /** Shows and plays an effect at its position. */
    void announce(EffectCue cue);
}
