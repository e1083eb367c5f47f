package patternkeep.tools.levels;

import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Printable;
import patternkeep.tools.text.UserFile;
import patternkeep.tools.tiled.Picture;

/** Looks at how each image starts. It decodes nothing, so it needs no display and no native library. */
final class ImageCheck {

    private static final int MOST_MEBIBYTES = 64;
    private static final int MOST_IMAGES = 1024;

    /** The first bytes of a PNG, a JPEG and a BMP. */
    private static final List<String> SIGNATURES = List.of("89504e470d0a1a0a", "ffd8ff", "424d");

    private static final int LONGEST_SIGNATURE_BYTES = 8;

    private final Faults faults;
    private final Set<String> seen = new HashSet<>();
    private long bytesRead;

    ImageCheck(Faults faults) {
        this.faults = faults;
    }

    void check(Picture picture) {
        if (isOverLimit() || !seen.add(picture.file().name())) {
            return;
        }
        String image = "the image " + Printable.quoted(picture.file().name());
        try {
            byte[] bytes = picture.file().bytes(Scenery.IMAGE_LIMIT_MEBIBYTES);
            bytesRead += bytes.length;
            String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, LONGEST_SIGNATURE_BYTES));
            if (SIGNATURES.stream().noneMatch(start::startsWith)) {
                faults.add(picture.place(), image + " is not a PNG, JPEG or BMP file");
            }
        } catch (BadInput unreadable) {
            faults.add(picture.place(), "cannot use " + image + ": " + unreadable.reason());
        }
        if (isOverLimit()) {
            faults.add(
                    picture.place(),
                    "too many images; the limit is " + MOST_IMAGES + " files and " + MOST_MEBIBYTES + " MiB in all");
        }
    }

    private boolean isOverLimit() {
        return seen.size() > MOST_IMAGES || bytesRead > (long) MOST_MEBIBYTES * UserFile.MEBIBYTE;
    }
}
