package patternkeep.view.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import patternkeep.view.art.Colours;

/** A bar that shows a fraction from 0 to 1, either smooth or in segments. It reads the fraction every frame. */
public final class MeterBar extends Widget {
    private static final Color UNLIT = Colours.withOpacity(Colours.STONE, 0.45f);

    private final DoubleSupplier fraction;
    private final int segments;
    private final Drawable full;
    private final Drawable empty;
    private final int gap;

    /** One segment makes a smooth bar. */
    public MeterBar(UiTheme theme, DoubleSupplier fraction, int segments, Color colour) {
        this.fraction = fraction;
        this.segments = segments;
        this.full = theme.background(colour);
        this.empty = segments > 1 ? theme.background(UNLIT) : theme.background(Colours.NIGHT, Colours.STONE, 1);
        this.gap = segments > 1 ? theme.gap(2) : 0;
    }

    /** Turns the bar into a slider. The mouse works over the whole height of its cell, not only on the bar. */
    public Actor draggable(float barHeight, DoubleConsumer onDrag) {
        Container<MeterBar> track = new Container<>(this).fillX().height(barHeight);
        track.setTouchable(Touchable.enabled);
        track.addListener(new InputListener() {
            @Override
            public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
                touchDragged(event, x, y, pointer);
                return true;
            }

            @Override
            public void touchDragged(InputEvent event, float x, float y, int pointer) {
                onDrag.accept(MathUtils.clamp(x / track.getWidth(), 0, 1));
            }
        });
        return track;
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        batch.setColor(1, 1, 1, parentAlpha);
        int segmentWidth = (int) (getWidth() + gap) / segments;
        double filled = fraction.getAsDouble() * segments;
        for (int segment = 0; segment < segments; segment++) {
            float x = getX() + segment * segmentWidth;
            int width = (int) Math.round((segmentWidth - gap) * MathUtils.clamp(filled - segment, 0, 1));
            empty.draw(batch, x, getY(), segmentWidth - gap, getHeight());
            if (width > 1) {
                full.draw(batch, x, getY(), width, getHeight());
            }
        }
    }
}
