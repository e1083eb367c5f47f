package patternkeep.view.art;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.AtlasRegion;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.TextureAtlasData;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.GLOnlyTextureData;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import java.nio.ByteBuffer;

/** The sprite atlas, and a white copy for flashes and outlines. They share a texture, so a crowd is one batch. */
public final class Sprites implements Disposable {
    private final Texture sheet;
    private final TextureAtlas atlas;
    private final Memo<String, Array<AtlasRegion>> framesByName = new Memo<>(this::find);
    private final TextureRegion silhouette = new TextureRegion();
    private boolean hasSilhouettes;

    public Sprites() {
        Pixmap picture = new Pixmap(file("sprites.png"));
        sheet = new Texture(new GLOnlyTextureData(
                2 * picture.getWidth(), picture.getHeight(), 0, GL20.GL_RGBA, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE));
        paste(picture, 0);
        TextureAtlasData index = new TextureAtlasData(file("sprites.atlas"), file(""), false);
        index.getPages().first().texture = sheet;
        atlas = new TextureAtlas(index);
    }

    /** Left until it is wanted, because the title needs none. A scene asks before play, so that no frame waits. */
    public void paintSilhouettes() {
        if (hasSilhouettes) {
            return;
        }
        hasSilhouettes = true;
        Pixmap picture = new Pixmap(file("sprites.png"));
        ByteBuffer pixels = picture.getPixels();
        for (int red = 0; red < pixels.limit(); red += 4) {
            pixels.put(red, (byte) -1).put(red + 1, (byte) -1).put(red + 2, (byte) -1);
        }
        paste(picture, picture.getWidth());
    }

    private void paste(Pixmap picture, int left) {
        sheet.draw(picture, left, 0);
        picture.dispose();
    }

    public static FileHandle file(String name) {
        return Gdx.files.classpath("assets/art/" + name);
    }

    public TextureRegion still(String name) {
        return framesByName.of(name).first();
    }

    /** Counts round: after the last frame comes the first. */
    public TextureRegion looped(String name, int frame) {
        Array<AtlasRegion> frames = framesByName.of(name);
        return frames.get(frame % frames.size);
    }

    /** Stops on the last frame. */
    public TextureRegion once(String name, int frame) {
        Array<AtlasRegion> frames = framesByName.of(name);
        return frames.get(Math.min(frame, frames.size - 1));
    }

    public int length(String name) {
        return framesByName.of(name).size;
    }

    /** The same shape in white. The result is good until the next call. */
    public TextureRegion silhouetteOf(TextureRegion frame) {
        paintSilhouettes();
        silhouette.setRegion(frame, sheet.getWidth() / 2, 0, frame.getRegionWidth(), frame.getRegionHeight());
        return silhouette;
    }

    private Array<AtlasRegion> find(String name) {
        Array<AtlasRegion> frames = atlas.findRegions(name);
        if (frames.isEmpty()) {
            frames = atlas.findRegions(StandIns.sprite(name));
        }
        if (frames.isEmpty()) {
            throw new IllegalArgumentException("there is no sprite " + name);
        }
        return frames;
    }

    @Override
    public void dispose() {
        atlas.dispose();
    }
}
