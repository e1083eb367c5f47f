package patternkeep.view.scene.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import com.badlogic.gdx.math.MathUtils;
import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;

/** Works out how bright the lamps are after flicker and snuff events. It never flashes three times in a second. */
@Role(pattern = OBSERVER, as = "observer")
public final class LampFlicker implements Observer<GameEvent> {
    private static final int TICKS_PER_DIP = 32;
    private static final int DIPS = 3;
    private static final float DEEPEST_DIP = 0.9f;
    private static final float GENTLE_DIP = 0.35f;
    private static final int SNUFFED_TICKS = 200;
    private static final float FADE_PER_TICK = 1f / 50;

    private int ticksLeft;
    private int snuffedTicks;

    /** From 0, when the lamps burn normally, to 1. */
    private float darkness;

    @Override
    public void onNotify(GameEvent event) {
        // A running flicker is not restarted, because that would be an extra flash.
        if (event instanceof GameEvent.Cued cued && cued.cue() == EffectCue.FLICKER && ticksLeft == 0) {
            ticksLeft = DIPS * TICKS_PER_DIP;
        } else if (event instanceof GameEvent.Cued cued && cued.cue() == EffectCue.SNUFF) {
            snuffedTicks = SNUFFED_TICKS;
        }
    }

    public void tick() {
        ticksLeft = Math.max(0, ticksLeft - 1);
        snuffedTicks = Math.max(0, snuffedTicks - 1);
        darkness = MathUtils.clamp(darkness + (snuffedTicks > 0 ? FADE_PER_TICK : -FADE_PER_TICK), 0, 1);
    }

    /** Call it after a rewind or a jump in time. */
    public void relight() {
        snuffedTicks = 0;
    }

    /** How much of a torch's flame is left, from 0 to 1. */
    public float flameSize() {
        return 1 - darkness;
    }

    /** From 0 to 1. With reduced flashing, the lamps dim once, slowly and only a little. */
    public float brightness(boolean reduced) {
        float turns = (float) ticksLeft / TICKS_PER_DIP / (reduced ? DIPS : 1);
        float dip = (1 - (float) Math.cos(turns * 2 * Math.PI)) / 2;
        return flameSize() * (1 - dip * (reduced ? GENTLE_DIP : DEEPEST_DIP));
    }
}
