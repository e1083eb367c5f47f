package patternkeep.replay.format;

import java.io.ByteArrayOutputStream;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import patternkeep.io.BadInputException;

/** Deflated bytes inside a recording. They are decompressed on demand, and never to more than {@code size} bytes. */
record CompressedBytes(ReplayFileNameAndBytes file, int offset, int length, int size) {
    static final byte[] NO_DICTIONARY = {};

    static byte[] compress(byte[] data, byte[] dictionary) {
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        try {
            deflater.setDictionary(dictionary);
            deflater.setInput(data);
            deflater.finish();
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            byte[] buffer = new byte[4096];
            while (!deflater.finished()) {
                packed.write(buffer, 0, deflater.deflate(buffer));
            }
            return packed.toByteArray();
        } finally {
            deflater.end();
        }
    }

    byte[] decompress(byte[] dictionary) {
        Inflater inflater = new Inflater(true);
        try {
            inflater.setDictionary(dictionary);
            inflater.setInput(file.bytes(), offset, length);
            byte[] data = new byte[size];
            if (inflater.inflate(data) != size || inflater.inflate(new byte[1]) != 0 || !inflater.finished()) {
                throw error("packed data is not of the size that it claims");
            }
            return data;
        } catch (DataFormatException e) {
            throw error("packed data is damaged");
        } finally {
            inflater.end();
        }
    }

    BadInputException error(String reason) {
        return file.errorAt(offset, reason);
    }
}
