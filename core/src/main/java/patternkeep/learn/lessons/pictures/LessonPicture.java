package patternkeep.learn.lessons.pictures;

import java.nio.file.Path;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.io.Sha256;
import patternkeep.io.UserFileReader;

/** A PNG or JPEG file that a lesson shows. Its bytes are read again when they are needed, to save memory. */
public final class LessonPicture {
    public static final String DAMAGED = "the file is damaged; save the picture again";

    private static final int MAX_MEBIBYTES = 8;
    private static final int NAME_DIGITS = 16;

    private final Path file;
    private final FilePosition position;
    private final PictureHeader header;
    private final String digest;

    /** Checks the file's format and size, but does not decode its pixels. */
    LessonPicture(Path file, FilePosition position) {
        this.file = file;
        this.position = position;
        byte[] bytes = UserFileReader.read(file, MAX_MEBIBYTES);
        header = PictureHeader.read(file.toString(), bytes);
        digest = Sha256.hexOf(bytes);
    }

    /** The place in the lesson that first shows the picture. */
    public FilePosition position() {
        return position;
    }

    public int width() {
        return header.width();
    }

    public int height() {
        return header.height();
    }

    /** The path of its copy among exported pages. It comes from the content, so two pictures never share one. */
    public String exportPath() {
        return "pictures/" + digest.substring(0, NAME_DIGITS) + "." + header.format();
    }

    /** Throws {@link BadInputException} if the file is no longer the one that was checked. */
    public byte[] bytes() {
        byte[] bytes = UserFileReader.read(file, MAX_MEBIBYTES);
        if (!Sha256.hexOf(bytes).equals(digest)) {
            throw BadInputException.inFile(file.toString(), "the file has changed; open the lesson again");
        }
        return bytes;
    }

    /** The sentence for an error in reading or decoding it. */
    public String describe(BadInputException error) {
        return notShown(String.valueOf(file.getFileName()), error);
    }

    /** The same sentence is the author's warning, and stands on the page in the place of the picture. */
    public static String notShown(String name, BadInputException error) {
        return "the picture " + PrintableText.quote(name) + " is not shown: " + error.reason();
    }
}
