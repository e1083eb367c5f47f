package patternkeep.learn.lessons.pictures;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.UserFileReader;

/** Opens the pictures of one lesson. It reads only files in the lesson's own folder, or in folders inside that. */
public final class PictureFolder {
    private static final int MAX_PICTURES = 50;
    private static final Pattern NETWORK_ADDRESS = Pattern.compile("(?is)([a-z][a-z0-9+.-]+:|//).*");
    private static final Pattern ABSOLUTE_PATH = Pattern.compile("(?s)/.*|.*:.*");
    private static final String OUTSIDE = "it is outside the lesson's folder; copy it into that folder";

    private final @Nullable Path folder;
    private final Map<Path, LessonPicture> opened = new LinkedHashMap<>();
    private int filesRead;

    private PictureFolder(@Nullable Path folder) {
        this.folder = folder;
    }

    public static PictureFolder beside(Path lessonFile) {
        return new PictureFolder(lessonFile.toAbsolutePath().getParent());
    }

    /** For a text that is not a file in a folder. */
    public static PictureFolder none() {
        return new PictureFolder(null);
    }

    /** Throws {@link BadInputException} with the reason why the picture cannot be shown. */
    public LessonPicture open(String address, FilePosition position) {
        Path file = find(address);
        if (!opened.containsKey(file) && ++filesRead > MAX_PICTURES) {
            throw BadInputException.inFile(address, "a lesson may have at most " + MAX_PICTURES + " pictures");
        }
        return opened.computeIfAbsent(file, unread -> new LessonPicture(file, position));
    }

    public List<LessonPicture> opened() {
        return List.copyOf(opened.values());
    }

    private Path find(String address) {
        // A lesson that was written on Windows must work on other systems too.
        String name = percentDecoded(address).replace('\\', '/');
        if (NETWORK_ADDRESS.matcher(name).matches()) {
            throw BadInputException.inFile(
                    name, "a lesson loads nothing from an address; save the picture in the lesson's folder");
        }
        if (folder == null) {
            throw BadInputException.inFile(name, "only a lesson in a folder can have pictures");
        }
        try {
            Path root = folder.toRealPath();
            Path named = root.resolve(UserFileReader.pathOf(name)).normalize();
            // The name is checked first, so that no file outside is touched. The real path then reveals symbolic links.
            if (ABSOLUTE_PATH.matcher(name).matches() || !named.startsWith(root)) {
                throw BadInputException.inFile(name, OUTSIDE);
            }
            Path real = named.toRealPath();
            if (!real.startsWith(root)) {
                throw BadInputException.inFile(name, OUTSIDE);
            }
            if (!Files.isRegularFile(real)) {
                throw BadInputException.inFile(name, "this is not a file");
            }
            return real;
        } catch (IOException e) {
            throw UserFileReader.readError(name, e);
        }
    }

    /** Markdown editors write a space in a file's name as {@code %20}. */
    private static String percentDecoded(String address) {
        try {
            return URLDecoder.decode(address.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return address;
        }
    }
}
