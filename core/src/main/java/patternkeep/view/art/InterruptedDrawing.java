package patternkeep.view.art;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.graphics.glutils.HdpiUtils;
import com.badlogic.gdx.scenes.scene2d.utils.ScissorStack;

/** Cleans up after an exception that came in the middle of drawing. */
public final class InterruptedDrawing {
    private InterruptedDrawing() {}

    /** Lets the next frame start as usual, with the same batch. */
    public static void reset(Batch batch) {
        if (batch.isDrawing()) {
            batch.end();
        }
        batch.setShader(null);
        batch.enableBlending();
        batch.setBlendFunction(GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA);
        batch.setColor(Color.WHITE);
        batch.getTransformMatrix().idt();
        resetWindow();
        HdpiUtils.glViewport(0, 0, Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
    }

    public static void resetWindow() {
        FrameBuffer.unbind();
        while (ScissorStack.peekScissors() != null) {
            ScissorStack.popScissors();
        }
    }
}
