package patternkeep.learn.lessons.pictures;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import patternkeep.io.BadInputException;

/** Decodes PNG and JPEG. The window and {@code lessons --verify} both use it, so they accept the same files. */
public final class PictureDecoder {
    private static final int MAX_SIDE = 4096;
    /** A larger picture is made smaller, because no page is wider. */
    private static final int MAX_DECODED_SIDE = 2048;

    private static final int FULL = 255;
    private static final int CHANNELS = 3;
    private static final String DAMAGED = "the file is damaged; save the picture again";

    static {
        // On macOS, Java's own window system would otherwise start, and block the game's window.
        if (System.getProperty("os.name", "").startsWith("Mac")) {
            System.setProperty("java.awt.headless", "true");
        }
    }

    record Header(String format, int width, int height) {}

    /** Three bytes for each pixel (red, green, blue), row by row from the top. What was transparent is white. */
    public record Pixels(int width, int height, ByteBuffer rgb) {}

    private interface ReaderTask<T> {
        T apply(ImageReader reader) throws IOException;
    }

    private PictureDecoder() {}

    static Header readHeader(String name, byte[] bytes) {
        Header header =
                read(name, bytes, reader -> new Header(formatOf(name, bytes), reader.getWidth(0), reader.getHeight(0)));
        if (Math.max(header.width(), header.height()) > MAX_SIDE) {
            throw BadInputException.inFile(name, "a picture may be at most " + MAX_SIDE + " pixels wide and high");
        }
        return header;
    }

    static Pixels decode(String name, byte[] bytes) {
        return toPixels(read(name, bytes, reader -> {
            // For a JPEG file that ends too early, the reader only warns, and fills the rest with grey.
            List<String> warnings = new ArrayList<>();
            reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
            BufferedImage image = reader.read(0);
            if (warnings.stream().anyMatch(warning -> warning.matches("(?is).*(truncated|premature).*"))) {
                throw new IOException(warnings.toString());
            }
            return image;
        }));
    }

    private static <T> T read(String name, byte[] bytes, ReaderTask<T> task) {
        ImageReader reader =
                ImageIO.getImageReadersByFormatName(formatOf(name, bytes)).next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in, true, true);
            return task.apply(reader);
        } catch (IOException | RuntimeException e) {
            // The readers throw many kinds of unchecked exception for a damaged file.
            throw BadInputException.inFile(name, DAMAGED);
        } finally {
            reader.dispose();
        }
    }

    private static String formatOf(String name, byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (start.equals("89504e47")) {
            return "png";
        } else if (start.startsWith("ffd8")) {
            return "jpg";
        }
        throw BadInputException.inFile(name, "the file is not PNG or JPEG; save it in one of these formats");
    }

    /** Each pixel of the result is the average of a square of the image's pixels. */
    private static Pixels toPixels(BufferedImage image) {
        int step = Math.max(image.getWidth(), image.getHeight()) > MAX_DECODED_SIDE ? 2 : 1;
        int width = (image.getWidth() + step - 1) / step;
        int height = (image.getHeight() + step - 1) / step;
        ByteBuffer rgb = ByteBuffer.allocate(width * height * CHANNELS);
        for (int y = 0; y < height; y++) {
            int[] sums = new int[width * CHANNELS];
            for (int row = y * step; row < (y + 1) * step; row++) {
                int[] argb = rowOf(image, Math.min(row, image.getHeight() - 1));
                for (int x = 0; x < width * step; x++) {
                    addOnWhite(argb[Math.min(x, argb.length - 1)], sums, x / step * CHANNELS);
                }
            }
            for (int sum : sums) {
                rgb.put((byte) (sum / (step * step)));
            }
        }
        return new Pixels(width, height, rgb.flip().asReadOnlyBuffer());
    }

    /** Most diagrams are dark lines on nothing, which could not be seen on the game's dark page. */
    private static void addOnWhite(int argb, int[] sums, int at) {
        int alpha = argb >>> 24;
        for (int channel = 0; channel < CHANNELS; channel++) {
            int value = (argb >> (16 - 8 * channel)) & FULL;
            sums[at + channel] += value * alpha / FULL + FULL - alpha;
        }
    }

    private static int[] rowOf(BufferedImage image, int y) {
        int[] argb = image.getRGB(0, y, image.getWidth(), 1, null, 0, image.getWidth());
        ColorModel colours = image.getColorModel();
        // getRGB makes the greys of a grey image too light.
        if (colours.getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            int white = (1 << colours.getComponentSize(0)) - 1;
            for (int x = 0; x < argb.length; x++) {
                int grey = image.getRaster().getSample(x, y, 0) * FULL / white;
                argb[x] = (argb[x] & 0xff000000) | (grey * 0x010101);
            }
        }
        return argb;
    }
}
