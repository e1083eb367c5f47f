package patternkeep.level;

import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import patternkeep.io.BadInputException;
import patternkeep.io.PrintableText;
import patternkeep.io.UserFileReader;
import patternkeep.level.tiled.TileImageRegion;

/** Checks that each image exists and starts like an image file. It decodes nothing, so it needs no display. */
final class TileImageChecker {

    private static final int MAX_TOTAL_MEBIBYTES = 64;
    private static final int MAX_IMAGES = 1024;

    /** The first bytes of a PNG, a JPEG and a BMP. */
    private static final List<String> SIGNATURES = List.of("89504e470d0a1a0a", "ffd8ff", "424d");

    private static final int LONGEST_SIGNATURE_BYTES = 8;

    private final MapErrorList errors;
    private final Set<String> seen = new HashSet<>();
    private long bytesRead;

    TileImageChecker(MapErrorList errors) {
        this.errors = errors;
    }

    void check(TileImageRegion region) {
        if (isOverLimit() || !seen.add(region.file().name())) {
            return;
        }
        String image = "the image " + PrintableText.quote(region.file().name());
        try {
            byte[] bytes = region.file().readBytes(Scenery.IMAGE_LIMIT_MEBIBYTES);
            bytesRead += bytes.length;
            String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, LONGEST_SIGNATURE_BYTES));
            if (SIGNATURES.stream().noneMatch(start::startsWith)) {
                errors.add(region.position(), image + " is not a PNG, JPEG or BMP file");
            }
        } catch (BadInputException unreadable) {
            errors.add(region.position(), "cannot use " + image + ": " + unreadable.reason());
        }
        if (isOverLimit()) {
            String limit = MAX_IMAGES + " files and " + MAX_TOTAL_MEBIBYTES + " MiB in all";
            errors.add(region.position(), "too many images; the limit is " + limit);
        }
    }

    private boolean isOverLimit() {
        return seen.size() > MAX_IMAGES || bytesRead > (long) MAX_TOTAL_MEBIBYTES * UserFileReader.MEBIBYTE;
    }
}
