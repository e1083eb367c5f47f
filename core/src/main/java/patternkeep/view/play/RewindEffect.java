package patternkeep.view.play;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import java.util.Locale;
import patternkeep.rules.TickRate;
import patternkeep.settings.BooleanSetting;
import patternkeep.settings.NumberSetting;
import patternkeep.view.art.Colours;
import patternkeep.view.scene.effects.RewindShader;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.MeterBar;
import patternkeep.view.ui.UiTheme;

/** Fades the rewind shader in and out, and creates the meter that is shown during a rewind. */
final class RewindEffect implements Disposable {
    private static final float FADE_SECONDS = 0.18f;
    private static final float SWAY_PIXELS = 5;

    private final GameServices services;
    private final RewindController rewinder;
    private final RewindShader shader;
    private float strength;

    RewindEffect(GameServices services, RewindController rewinder) {
        this.services = services;
        this.rewinder = rewinder;
        this.shader = new RewindShader(services.batch());
    }

    TextureRegion apply(TextureRegion picture) {
        // Slower with reduced flashing, so that quick taps do not make the picture blink.
        float fade = FADE_SECONDS * (services.settings().isOn(BooleanSetting.REDUCED_FLASHING) ? 4 : 1);
        float change = Gdx.graphics.getDeltaTime() / fade;
        strength = MathUtils.clamp(strength + (rewinder.isRunning() ? change : -change), 0, 1);
        return shader.apply(
                picture, strength, SWAY_PIXELS * services.settings().get(NumberSetting.SCREEN_SHAKE) / 100f);
    }

    /** Shows how far the world has been rewound, and how much history is left. */
    Table createMeter() {
        UiTheme theme = services.theme();
        Table meter = new Table().pad(theme.gap(8), theme.gap(16), theme.gap(12), theme.gap(16));
        meter.setBackground(theme.background(Colours.withOpacity(Colours.NIGHT, 0.85f), Colours.ICE, 1));
        meter.add(theme.bold("« Rewind", Colours.ICE)).left().expandX();
        meter.add(theme.liveLabel(this::distanceText, Fonts.Style.BOLD, Colours.CHALK))
                .right()
                .row();
        meter.add(new MeterBar(theme, this::shareLeft, 1, Colours.ICE))
                .colspan(2)
                .size(theme.em(14), theme.gap(8))
                .padTop(theme.gap(6));
        return meter;
    }

    private String distanceText() {
        double seconds = (double) rewinder.stepsUndone() / TickRate.PER_SECOND;
        return rewinder.stepsLeft() == 0 ? "Rewind limit" : String.format(Locale.ROOT, "−%.1f s", seconds);
    }

    private double shareLeft() {
        return (double) rewinder.stepsLeft() / Math.max(1, rewinder.stepsLeft() + rewinder.stepsUndone());
    }

    @Override
    public void dispose() {
        shader.dispose();
    }
}
