package patternkeep.view.art;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Cursor;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.Disposable;

/** The mouse pointer during play. It is a system cursor, so it never lags behind the mouse. */
public final class CrosshairCursor implements Disposable {
    private static final int SIZE = 32;
    private static final int ZOOM = 2;

    private final Cursor cursor;
    private boolean visible;

    public CrosshairCursor(SpriteAtlas sprites) {
        TextureRegion sprite = sprites.firstFrame("crosshair");
        Pixmap sheet = new Pixmap(SpriteAtlas.artFile("sprites.png"));
        Pixmap picture = new Pixmap(SIZE, SIZE, Pixmap.Format.RGBA8888);
        int side = sprite.getRegionWidth();
        picture.setFilter(Pixmap.Filter.NearestNeighbour);
        picture.drawPixmap(sheet, sprite.getRegionX(), sprite.getRegionY(), side, side, 0, 0, side * ZOOM, side * ZOOM);
        cursor = Gdx.graphics.newCursor(picture, side * ZOOM / 2, side * ZOOM / 2);
        picture.dispose();
        sheet.dispose();
    }

    public void setVisible(boolean show) {
        if (show && !visible) {
            Gdx.graphics.setCursor(cursor);
        } else if (visible && !show) {
            Gdx.graphics.setSystemCursor(Cursor.SystemCursor.Arrow);
        }
        visible = show;
    }

    @Override
    public void dispose() {
        setVisible(false);
        cursor.dispose();
    }
}
