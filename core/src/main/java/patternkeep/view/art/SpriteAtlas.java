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

/** All sprites, and a white copy of each for flashes and outlines. They share one texture, so one batch draws them. */
public final class SpriteAtlas implements Disposable {
    private final Texture texture;
    private final TextureAtlas atlas;
    private FunctionCache<String, Array<AtlasRegion>> framesByName = new FunctionCache<>(this::findFrames);
    private final TextureRegion silhouette = new TextureRegion();
    private boolean hasSilhouettes;

    public SpriteAtlas() {
        Pixmap picture = new Pixmap(artFile("sprites.png"));
        texture = new Texture(new GLOnlyTextureData(
                2 * picture.getWidth(), picture.getHeight(), 0, GL20.GL_RGBA, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE));
        copyToTexture(picture, 0);
        TextureAtlasData index = new TextureAtlasData(artFile("sprites.atlas"), artFile(""), false);
        index.getPages().first().texture = texture;
        atlas = new TextureAtlas(index);
    }

    /** Not done at start-up, because the title needs none. A level calls it before play, so that no frame waits. */
    public void prepareSilhouettes() {
        if (hasSilhouettes) {
            return;
        }
        hasSilhouettes = true;
        Pixmap picture = new Pixmap(artFile("sprites.png"));
        ByteBuffer pixels = picture.getPixels();
        for (int red = 0; red < pixels.limit(); red += 4) {
            pixels.put(red, (byte) -1).put(red + 1, (byte) -1).put(red + 2, (byte) -1);
        }
        copyToTexture(picture, picture.getWidth());
    }

    private void copyToTexture(Pixmap picture, int left) {
        texture.draw(picture, left, 0);
        picture.dispose();
    }

    public static FileHandle artFile(String name) {
        return Gdx.files.classpath("assets/art/" + name);
    }

    public TextureRegion firstFrame(String name) {
        return framesByName.of(name).first();
    }

    /** After the last frame, it starts again with the first. */
    public TextureRegion loopedFrame(String name, int frame) {
        Array<AtlasRegion> frames = framesByName.of(name);
        return frames.get(frame % frames.size);
    }

    /** After the last frame, it stays on the last. */
    public TextureRegion clampedFrame(String name, int frame) {
        Array<AtlasRegion> frames = framesByName.of(name);
        return frames.get(Math.min(frame, frames.size - 1));
    }

    public int frameCount(String name) {
        return framesByName.of(name).size;
    }

    /** Call it when the registered classes have changed, because a class chooses its fallback sprites. */
    public void forgetFallbacks() {
        framesByName = new FunctionCache<>(this::findFrames);
    }

    /** The same shape in white. The next call overwrites the result. */
    public TextureRegion silhouetteOf(TextureRegion frame) {
        prepareSilhouettes();
        silhouette.setRegion(frame, texture.getWidth() / 2, 0, frame.getRegionWidth(), frame.getRegionHeight());
        return silhouette;
    }

    private Array<AtlasRegion> findFrames(String name) {
        Array<AtlasRegion> frames = atlas.findRegions(name);
        if (frames.isEmpty()) {
            frames = atlas.findRegions(FallbackAssets.sprite(name));
        }
        if (frames.isEmpty()) {
            frames = atlas.findRegions(FallbackAssets.defaultSprite(name));
        }
        if (frames.isEmpty()) {
            frames = atlas.findRegions(FallbackAssets.sprite(FallbackAssets.defaultSprite(name)));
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
