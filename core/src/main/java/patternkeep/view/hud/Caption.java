package patternkeep.view.hud;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Array;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Shell;

/** One line of words and small emblems on a dim plate, in window pixels. */
final class Caption {
    private static final int EMBLEM_SIDE = 7;
    private static final Color PLATE = Ink.faded(Ink.NIGHT, 0.6f);

    private final Array<Piece> pieces = new Array<>(4);
    private final Shell shell;
    private final Lettering lettering;

    /** The emblem, which stands before the text, may be empty. */
    private record Piece(String emblem, String text, Color colour) {}

    Caption(Shell shell, Lettering lettering) {
        this.shell = shell;
        this.lettering = lettering;
    }

    Caption add(String emblem, String text, Color colour) {
        if (!text.isEmpty()) {
            pieces.add(new Piece(emblem, text, colour));
        }
        return this;
    }

    boolean isEmpty() {
        return pieces.isEmpty();
    }

    float height() {
        return MathUtils.ceil(Math.max(lettering.lineHeight(), emblemRoom()));
    }

    float width() {
        float width = -gap();
        for (Piece piece : pieces) {
            width += (piece.emblem().isEmpty() ? 0 : emblemRoom()) + lettering.width(piece.text()) + gap();
        }
        return width;
    }

    void centre(Batch batch, float x, float y) {
        float left = x - width() / 2;
        batch.setColor(PLATE);
        batch.draw(
                shell.sprites().still("pixel"),
                Math.round(left - gap()),
                Math.round(y - height() / 2),
                Math.round(width() + 2 * gap()),
                Math.round(height()));
        float side = EMBLEM_SIDE * shell.theme().iconScale();
        for (Piece piece : pieces) {
            if (!piece.emblem().isEmpty()) {
                batch.setColor(Color.WHITE);
                batch.draw(
                        shell.sprites().still(piece.emblem()), Math.round(left), Math.round(y - side / 2), side, side);
                left += emblemRoom();
            }
            lettering.write(batch, piece.text(), left, y, piece.colour(), 1);
            left += lettering.width(piece.text()) + gap();
        }
    }

    private float emblemRoom() {
        return (EMBLEM_SIDE + 1f) * shell.theme().iconScale();
    }

    private float gap() {
        return 2f * shell.theme().iconScale();
    }
}
