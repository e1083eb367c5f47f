package patternkeep.learn.lessons.pictures;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.zip.CRC32;
import patternkeep.io.BadInputException;

/** The format and size of a PNG or JPEG file. It is read in plain Java, because a subcommand loads no native library. */
record PictureHeader(String format, int width, int height) {
    private static final int MAX_SIDE = 4096;

    private static final int PNG_SIGNATURE_BYTES = 8;
    private static final int PNG_LAST_CHUNK = 0x49454e44;

    /** The three kinds of JPEG that the window can decode have the markers from the first to the last of these. */
    private static final int JPEG_BASELINE = 0xffc0;

    private static final int JPEG_PROGRESSIVE = 0xffc2;
    private static final short JPEG_END = (short) 0xffd9;

    /** Also checks that the file is whole. */
    static PictureHeader read(String name, byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (!start.equals("89504e47") && !start.startsWith("ffd8")) {
            throw BadInputException.inFile(name, "the file is not PNG or JPEG; save it in one of these formats");
        }
        PictureHeader header;
        try {
            header = start.startsWith("ffd8") ? readJpeg(ByteBuffer.wrap(bytes)) : readPng(ByteBuffer.wrap(bytes));
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            throw BadInputException.inFile(name, LessonPicture.DAMAGED);
        }
        if (Math.min(header.width, header.height) < 1 || Math.max(header.width, header.height) > MAX_SIDE) {
            throw BadInputException.inFile(name, "a picture may be at most " + MAX_SIDE + " pixels wide and high");
        }
        return header;
    }

    /** A chunk is its length, its type, its data and a checksum. The first one begins with the picture's size. */
    private static PictureHeader readPng(ByteBuffer file) {
        int at = PNG_SIGNATURE_BYTES;
        int type;
        do {
            int length = file.getInt(at);
            type = file.getInt(at + 4);
            CRC32 checksum = new CRC32();
            checksum.update(file.slice(at + 4, 4 + length));
            require(length >= 0 && (int) checksum.getValue() == file.getInt(at + 8 + length));
            at += 12 + length;
        } while (type != PNG_LAST_CHUNK);
        return new PictureHeader("png", file.getInt(PNG_SIGNATURE_BYTES + 8), file.getInt(PNG_SIGNATURE_BYTES + 12));
    }

    /** A segment is a marker and its length. The one that names the kind of JPEG has the picture's size. */
    private static PictureHeader readJpeg(ByteBuffer file) {
        int at = 2;
        while (file.getChar(at) < JPEG_BASELINE || file.getChar(at) > JPEG_PROGRESSIVE) {
            require(file.get(at) == (byte) 0xff);
            at += 2 + file.getChar(at + 2);
        }
        // Reading past the last byte shows that the end is missing.
        int end = at;
        while (file.getShort(end) != JPEG_END) {
            end++;
        }
        return new PictureHeader("jpg", file.getChar(at + 7), file.getChar(at + 5));
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("the file does not follow its format");
        }
    }
}
