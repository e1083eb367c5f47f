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
import patternkeep.view.art.Ink;

/** A bar, or a row of pips, that shows a share which it asks for every frame. */
public final class Meter extends Widget {
    private static final Color UNLIT = Ink.faded(Ink.STONE, 0.45f);

    private final DoubleSupplier share;
    private final int pips;
    private final Drawable full;
    private final Drawable empty;
    private final int gap;

    /** One pip makes a smooth bar. */
    public Meter(Theme theme, DoubleSupplier share, int pips, Color colour) {
        this.share = share;
        this.pips = pips;
        this.full = theme.plate(colour, colour, 1);
        this.empty = pips > 1 ? theme.plate(UNLIT, UNLIT, 1) : theme.plate(Ink.NIGHT, Ink.STONE, 1);
        this.gap = pips > 1 ? theme.gap(2) : 0;
    }

    /** Makes a slider of it. The whole height of its cell takes the mouse, not only the thin bar. */
    public Actor draggable(float barHeight, DoubleConsumer onShare) {
        Container<Meter> track = new Container<>(this).fillX().height(barHeight);
        track.setTouchable(Touchable.enabled);
        track.addListener(new InputListener() {
            @Override
            public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
                touchDragged(event, x, y, pointer);
                return true;
            }

            @Override
            public void touchDragged(InputEvent event, float x, float y, int pointer) {
                onShare.accept(MathUtils.clamp(x / track.getWidth(), 0, 1));
            }
        });
        return track;
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        batch.setColor(1, 1, 1, parentAlpha);
        int each = (int) (getWidth() + gap) / pips;
        double filled = share.getAsDouble() * pips;
        for (int pip = 0; pip < pips; pip++) {
            float x = getX() + pip * each;
            int width = (int) Math.round((each - gap) * MathUtils.clamp(filled - pip, 0, 1));
            empty.draw(batch, x, getY(), each - gap, getHeight());
            if (width > 1) {
                full.draw(batch, x, getY(), width, getHeight());
            }
        }
    }
}
