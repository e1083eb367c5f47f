package patternkeep.assets.sprites;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import patternkeep.assets.pixels.AssetColourPalette;
import patternkeep.assets.pixels.PixelCanvas;

/** Encodes the 32-pixel icon as the icon files of Windows and macOS. Each holds PNG images of several sizes. */
record AppIconEncoder(PixelCanvas icon, AssetColourPalette palette) {
    private static final List<Integer> WINDOWS_SIZES = List.of(32, 64, 128, 256);
    private static final int WINDOWS_HEADER_BYTES = 6;
    private static final int WINDOWS_ENTRY_BYTES = 16;

    /** By the name that macOS has for each. "ic11" and "ic12" are 16 and 32 points on a Retina screen. */
    private static final Map<String, Integer> MAC_SIZES =
            new TreeMap<>(Map.of("ic11", 32, "ic12", 64, "ic07", 128, "ic08", 256, "ic09", 512));

    byte[] forWindows() throws IOException {
        ByteBuffer directory = ByteBuffer.allocate(WINDOWS_HEADER_BYTES + WINDOWS_SIZES.size() * WINDOWS_ENTRY_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        directory.putShort((short) 0).putShort((short) 1).putShort((short) WINDOWS_SIZES.size());
        ByteArrayOutputStream pictures = new ByteArrayOutputStream();
        for (int size : WINDOWS_SIZES) {
            byte[] png = pngOf(size);
            // Width and height, where 0 is 256; no palette; one plane of 32 bits.
            directory
                    .put((byte) size)
                    .put((byte) size)
                    .putShort((short) 0)
                    .putShort((short) 1)
                    .putShort((short) 32);
            directory.putInt(png.length).putInt(directory.capacity() + pictures.size());
            pictures.writeBytes(png);
        }
        return ByteBuffer.allocate(directory.capacity() + pictures.size())
                .put(directory.array())
                .put(pictures.toByteArray())
                .array();
    }

    byte[] forMac() throws IOException {
        ByteArrayOutputStream pictures = new ByteArrayOutputStream();
        for (Map.Entry<String, Integer> size : MAC_SIZES.entrySet()) {
            pictures.writeBytes(macBlock(size.getKey(), pngOf(size.getValue())));
        }
        return macBlock("icns", pictures.toByteArray());
    }

    private static byte[] macBlock(String name, byte[] body) {
        int length = name.length() + Integer.BYTES + body.length;
        return ByteBuffer.allocate(length)
                .put(name.getBytes(StandardCharsets.US_ASCII))
                .putInt(length)
                .put(body)
                .array();
    }

    private byte[] pngOf(int size) throws IOException {
        return palette.encodePng(CanvasTransforms.enlarged(icon, size / icon.width()), "the icon");
    }
}
