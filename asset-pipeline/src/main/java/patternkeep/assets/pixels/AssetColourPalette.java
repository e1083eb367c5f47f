package patternkeep.assets.pixels;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.ImageIO;

/** The game's colours, by the letter that stands for each. */
public final class AssetColourPalette {
    private static final int OPAQUE = 0xFF000000;

    private final Map<Character, Integer> colours = new HashMap<>();

    public AssetColourPalette(Path source) throws IOException {
        colours.put(PixelCanvas.CLEAR, 0);
        for (AssetSourceLine line : AssetSourceLine.readAll(source.resolve("palette.txt"))) {
            if (!line.text().matches("\\S +\\p{XDigit}{6}")) {
                throw line.error("expected a letter and a colour, such as: e f0a349");
            }
            colours.put(line.text().charAt(0), OPAQUE | Integer.parseInt(line.word(1), 16));
        }
    }

    public boolean has(char letter) {
        return colours.containsKey(letter);
    }

    public void writePng(PixelCanvas canvas, Path file) throws IOException {
        byte[] png = encodePng(canvas, file.toString());
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.write(file, png);
    }

    /** {@code name} is for the error about a letter that has no colour. */
    public byte[] encodePng(PixelCanvas canvas, String name) throws IOException {
        BufferedImage image = new BufferedImage(canvas.width(), canvas.height(), BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < canvas.height(); y++) {
            for (int x = 0; x < canvas.width(); x++) {
                Integer colour = colours.get(canvas.get(x, y));
                if (colour == null) {
                    throw new IllegalArgumentException(name + ": '" + canvas.get(x, y) + "' is not in the palette");
                }
                image.setRGB(x, y, colour);
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return png.toByteArray();
    }
}
