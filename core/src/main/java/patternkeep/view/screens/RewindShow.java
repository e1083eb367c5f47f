package patternkeep.view.screens;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Ticks;
import patternkeep.tools.settings.Dial;
import patternkeep.tools.settings.Toggle;
import patternkeep.view.art.Ink;
import patternkeep.view.scene.Undertow;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Meter;
import patternkeep.view.ui.Shell;
import patternkeep.view.ui.Theme;

/** What a rewind looks like. */
final class RewindShow implements Disposable {
    private static final float FADE_SECONDS = 0.18f;
    private static final float SWAY_PIXELS = 5;

    private final Shell shell;
    private final Rewinder rewinder;
    private @Nullable Undertow undertow;
    private float strength;

    RewindShow(Shell shell, Rewinder rewinder) {
        this.shell = shell;
        this.rewinder = rewinder;
    }

    TextureRegion over(TextureRegion picture) {
        // Slower with reduced flashing, so that quick taps do not make the picture blink.
        float fade = FADE_SECONDS * (shell.settings().isOn(Toggle.REDUCED_FLASHING) ? 4 : 1);
        float change = Gdx.graphics.getDeltaTime() / fade;
        strength = MathUtils.clamp(strength + (rewinder.isRunning() ? change : -change), 0, 1);
        if (undertow == null) {
            undertow = new Undertow(shell.batch());
        }
        return undertow.over(picture, strength, SWAY_PIXELS * shell.settings().get(Dial.SCREEN_SHAKE) / 100f);
    }

    /** Says how far back the world is, and shows how much of the past is left. */
    Table gauge() {
        Theme theme = shell.theme();
        Table gauge = new Table().pad(theme.gap(8), theme.gap(16), theme.gap(12), theme.gap(16));
        gauge.setBackground(theme.plate(Ink.faded(Ink.NIGHT, 0.85f), Ink.ICE, 1));
        gauge.add(theme.label("« Rewind", Fonts.Style.BOLD, Ink.ICE)).left().expandX();
        gauge.add(theme.live(this::distance, Fonts.Style.BOLD, Ink.CHALK))
                .right()
                .row();
        gauge.add(new Meter(theme, this::shareLeft, 1, Ink.ICE))
                .colspan(2)
                .size(theme.em(14), theme.gap(8))
                .padTop(theme.gap(6));
        return gauge;
    }

    private String distance() {
        double seconds = (double) rewinder.stepsUndone() / Ticks.PER_SECOND;
        return rewinder.stepsLeft() == 0 ? "No further" : String.format(Locale.ROOT, "−%.1f s", seconds);
    }

    private double shareLeft() {
        return (double) rewinder.stepsLeft() / Math.max(1, rewinder.stepsLeft() + rewinder.stepsUndone());
    }

    @Override
    public void dispose() {
        if (undertow != null) {
            undertow.dispose();
        }
    }
}
