package patternkeep.view.lessons.widgets;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.utils.GdxRuntimeException;
import java.nio.ByteBuffer;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.pictures.LessonPicture;

/** Decodes a lesson's picture onto white. Most diagrams are dark lines on nothing, which the dark page would hide. */
final class PictureDecoder {
    private static final int FULL = 255;

    private PictureDecoder() {}

    /** Throws {@link BadInputException} if the file is damaged. The caller disposes the result. */
    static Pixmap decode(LessonPicture picture) {
        byte[] bytes = picture.bytes();
        Pixmap decoded;
        try {
            decoded = new Pixmap(bytes, 0, bytes.length);
        } catch (GdxRuntimeException e) {
            throw BadInputException.inFile(picture.position().file(), LessonPicture.DAMAGED);
        }
        Pixmap opaque = new Pixmap(decoded.getWidth(), decoded.getHeight(), Pixmap.Format.RGB888);
        ByteBuffer pixels = decoded.getPixels().duplicate().clear();
        int channels = pixels.capacity() / (decoded.getWidth() * decoded.getHeight());
        copyOntoWhite(pixels, channels, opaque.getPixels().duplicate().clear());
        decoded.dispose();
        return opaque;
    }

    /** One channel is grey, although libGDX calls it alpha. Two are grey and alpha. Then come RGB and RGBA. */
    static void copyOntoWhite(ByteBuffer pixels, int channels, ByteBuffer rgb) {
        for (int at = 0; at < pixels.limit(); at += channels) {
            int alpha = channels % 2 == 0 ? Byte.toUnsignedInt(pixels.get(at + channels - 1)) : FULL;
            for (int colour = 0; colour < 3; colour++) {
                int value = Byte.toUnsignedInt(pixels.get(channels < 3 ? at : at + colour));
                rgb.put((byte) (value * alpha / FULL + FULL - alpha));
            }
        }
    }
}
