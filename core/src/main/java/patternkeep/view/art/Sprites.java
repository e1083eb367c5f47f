package patternkeep.view.art;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.AtlasRegion;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sprite atlas, and a white copy of it for flashes and outlines. */
public final class Sprites implements Disposable {
    private final TextureAtlas atlas = new TextureAtlas(file("sprites.atlas"));
    private final Map<String, Array<AtlasRegion>> framesByName = new HashMap<>();
    private @Nullable Texture silhouettes;
    private final TextureRegion silhouette = new TextureRegion();

    /** Made when first asked for, because the title needs none. A scene asks before play, so that no frame waits. */
    public Texture silhouettes() {
        if (silhouettes != null) {
            return silhouettes;
        }
        Pixmap sheet = new Pixmap(file("sprites.png"));
        ByteBuffer pixels = sheet.getPixels();
        for (int red = 0; red < pixels.limit(); red += 4) {
            pixels.put(red, (byte) -1).put(red + 1, (byte) -1).put(red + 2, (byte) -1);
        }
        silhouettes = new Texture(sheet);
        sheet.dispose();
        return silhouettes;
    }

    public static FileHandle file(String name) {
        return Gdx.files.classpath("assets/art/" + name);
    }

    public TextureRegion still(String name) {
        return frames(name).first();
    }

    /** Counts round: after the last frame comes the first. */
    public TextureRegion looped(String name, int frame) {
        Array<AtlasRegion> frames = frames(name);
        return frames.get(frame % frames.size);
    }

    /** Stops on the last frame. */
    public TextureRegion once(String name, int frame) {
        Array<AtlasRegion> frames = frames(name);
        return frames.get(Math.min(frame, frames.size - 1));
    }

    public int length(String name) {
        return frames(name).size;
    }

    /** The same shape in white. The result is good until the next call. */
    public TextureRegion silhouetteOf(TextureRegion frame) {
        silhouette.setRegion(frame);
        silhouette.setTexture(silhouettes());
        return silhouette;
    }

    private Array<AtlasRegion> frames(String name) {
        Array<AtlasRegion> frames = framesByName.computeIfAbsent(name, atlas::findRegions);
        if (frames.isEmpty()) {
            throw new IllegalArgumentException("there is no sprite " + name);
        }
        return frames;
    }

    @Override
    public void dispose() {
        atlas.dispose();
        if (silhouettes != null) {
            silhouettes.dispose();
        }
    }
}
