package patternkeep.desktop;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The energy in each channel of a part of a 16-bit stereo WAV file. Its methods return decibels. */
record StereoLoudness(double left, double right) {
    private static final int FRAME_BYTES = 4;

    static StereoLoudness of(Path file, int fromByte, int toByte) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        ByteBuffer pcm = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int data = new String(bytes, 0, 200, StandardCharsets.ISO_8859_1).indexOf("data") + 8;
        int first = data + Math.max(0, fromByte - data) / FRAME_BYTES * FRAME_BYTES;
        double left = 0;
        double right = 0;
        for (int at = first; at + FRAME_BYTES <= toByte; at += FRAME_BYTES) {
            left += Math.pow(pcm.getShort(at), 2);
            right += Math.pow(pcm.getShort(at + Short.BYTES), 2);
        }
        return new StereoLoudness(left, right);
    }

    double both() {
        return 10 * Math.log10(left + right);
    }

    double rightOverLeft() {
        return 10 * Math.log10(right / left);
    }
}
