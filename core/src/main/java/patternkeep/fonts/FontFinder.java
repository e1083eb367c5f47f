package patternkeep.fonts;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds a font that has a character. It reads one file after another, and only until it has an answer. So it does not
 * look at the system's folders for text that the game's own fonts can draw.
 */
public final class FontFinder {
    private static final FontFinder OF_SYSTEM = new FontFinder(
            SystemFontFiles.folders(System.getProperty("os.name"), System.getProperty("user.home"), System.getenv()),
            Locale.getDefault());

    private final List<String> folders;
    private final Locale locale;
    private final List<KnownFont> known = new ArrayList<>();
    private final Iterator<FontFace.Bundled> unreadBundled =
            List.of(FontFace.Bundled.values()).iterator();
    private @Nullable Iterator<Path> unreadFiles;

    private record KnownFont(FontFace face, BitSet characters) {}

    FontFinder(List<String> folders, Locale locale) {
        this.folders = folders;
        this.locale = locale;
    }

    /** Looks in the usual font folders of this computer. It is shared, so that each file is read only once. */
    public static FontFinder ofSystem() {
        return OF_SYSTEM;
    }

    /** Empty if the character must be drawn as a box. */
    public synchronized Optional<FontFace> find(int codePoint) {
        if (!UnicodeCharacters.isSupported(codePoint)) {
            return Optional.empty();
        }
        for (int i = 0; hasFontAt(i); i++) {
            if (known.get(i).characters().get(codePoint)) {
                return Optional.of(known.get(i).face());
            }
        }
        return Optional.empty();
    }

    /** False if the window draws a box in its place. */
    public boolean canDraw(int codePoint) {
        return codePoint < 0x7f
                || UnicodeCharacters.needsNoGlyph(codePoint)
                || find(codePoint).isPresent();
    }

    private boolean hasFontAt(int index) {
        while (index >= known.size() && unreadBundled.hasNext()) {
            FontFace.Bundled face = unreadBundled.next();
            new FontFileReader(() -> open(face))
                    .charactersOfEachFont()
                    .forEach(characters -> known.add(new KnownFont(face, characters)));
        }
        while (index >= known.size() && unreadFiles().hasNext()) {
            read(unreadFiles().next());
        }
        return index < known.size();
    }

    private Iterator<Path> unreadFiles() {
        if (unreadFiles == null) {
            unreadFiles = SystemFontFiles.in(folders, locale).iterator();
        }
        return unreadFiles;
    }

    private void read(Path file) {
        List<BitSet> fonts = new FontFileReader(() -> Files.newInputStream(file)).charactersOfEachFont();
        for (int i = 0; i < fonts.size(); i++) {
            int index = (SystemFontFiles.firstIndexIn(file, locale) + i) % fonts.size();
            // Most fonts add no new character, and need not stay in memory.
            BitSet added = fonts.get(index);
            known.forEach(earlier -> added.andNot(earlier.characters()));
            if (!added.isEmpty()) {
                known.add(new KnownFont(new FontFace.Installed(file, index), added));
            }
        }
    }

    private static InputStream open(FontFace.Bundled face) throws IOException {
        InputStream in = FontFinder.class.getResourceAsStream("/" + face.resource());
        if (in == null) {
            throw new FileNotFoundException(face.resource());
        }
        return in;
    }
}
