package patternkeep.fonts;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists the font files of the operating system, the most suitable first. */
final class SystemFontFiles {
    private static final int MAX_FILES = 10_000;
    private static final int MAX_DEPTH = 8;
    /** The two fonts that are left out claim every character, and have no real glyphs. */
    private static final Pattern FONT_FILE = Pattern.compile("(?!lastresort|adobeblank|\\.).*\\.(ttf|otf|ttc|otc)");

    /** A font that is not the regular one. macOS numbers its weights from W0 to W9, and W3 is regular. */
    private static final Pattern STYLED =
            Pattern.compile("bold|italic|oblique|light|thin|black|condensed|medium|serif|w[0-24-9]\\.ttc");

    // How the file names of each system's usual fonts start, in lower case and without spaces.
    private static final String SIMPLIFIED_CHINESE = "msyh.tt hiraginosansgb pingfang notosanssc notosanscjksc";
    private static final String TRADITIONAL_CHINESE = "msjh.tt pingfang stheiti notosanstc notosanscjktc";
    private static final String JAPANESE = "yugothm meiryo.tt msgothic ヒラギノ角 notosansjp notosanscjkjp";
    private static final String KOREAN = "malgun.tt applesdgothicneo notosanskr notosanscjkkr nanumgothic.tt";
    private static final String GENERAL =
            "notosanscjk sourcehansans wqy droidsansfallback segoeui.tt seguisym dejavusans.tt arialunicode simsun";

    private SystemFontFiles() {}

    /** The folders for all users, and those of this user. They do not have to exist. */
    static List<String> folders(String osName, String home, Map<String, String> environment) {
        if (osName.startsWith("Windows")) {
            return List.of(
                    environment.getOrDefault("SystemRoot", "C:\\Windows") + "\\Fonts",
                    environment.getOrDefault("LOCALAPPDATA", home + "\\AppData\\Local")
                            + "\\Microsoft\\Windows\\Fonts");
        }
        if (osName.startsWith("Mac")) {
            return List.of("/System/Library/Fonts", "/Library/Fonts", home + "/Library/Fonts");
        }
        String shared = environment.getOrDefault("XDG_DATA_DIRS", "") + ":/usr/local/share:/usr/share";
        String own = environment.getOrDefault("XDG_DATA_HOME", "") + ":" + home + "/.local/share";
        Stream<String> data = Stream.of((shared + ":" + own).split(":")).filter(folder -> !folder.isEmpty());
        return Stream.concat(data.map(folder -> folder + "/fonts"), Stream.of(home + "/.fonts"))
                .distinct()
                .toList();
    }

    /** Chinese and Japanese fonts draw some of the same characters differently, so the user's language comes first. */
    static List<Path> in(List<String> folders, Locale locale) {
        String own = switch (locale.getLanguage()) {
            case "ja" -> JAPANESE;
            case "ko" -> KOREAN;
            default -> usesTraditionalChinese(locale) ? TRADITIONAL_CHINESE : SIMPLIFIED_CHINESE;
        };
        String all = String.join(" ", own, SIMPLIFIED_CHINESE, TRADITIONAL_CHINESE, JAPANESE, KOREAN, GENERAL);
        List<String> preferred = List.of(all.split(" "));
        List<Path> files = new ArrayList<>();
        folders.forEach(folder -> collect(folder, files));
        record Ranked(Path file, int rank) {}
        return files.stream()
                .map(file -> new Ranked(file, rank(nameOf(file), preferred)))
                .sorted(Comparator.comparingInt(Ranked::rank).thenComparing(Ranked::file))
                .map(Ranked::file)
                .toList();
    }

    /** The font of a collection to try first. Noto Sans CJK has one for each language, in a fixed order. */
    static int firstIndexIn(Path file, Locale locale) {
        if (!nameOf(file).startsWith("notosanscjk-")) {
            return 0;
        }
        return switch (locale.getLanguage()) {
            case "ja" -> 0;
            case "ko" -> 1;
            default -> usesTraditionalChinese(locale) ? 3 : 2;
        };
    }

    private static boolean usesTraditionalChinese(Locale locale) {
        return Set.of("TW", "HK", "MO").contains(locale.getCountry());
    }

    private static int rank(String name, List<String> preferred) {
        int place = 0;
        while (place < preferred.size() && !name.startsWith(preferred.get(place))) {
            place++;
        }
        return STYLED.matcher(name).find() ? place + preferred.size() + 1 : place;
    }

    private static String nameOf(Path file) {
        String name = Normalizer.normalize(String.valueOf(file.getFileName()), Normalizer.Form.NFC);
        return name.toLowerCase(Locale.ROOT).replace(" ", "");
    }

    private static void collect(String folder, List<Path> files) {
        try {
            Files.walkFileTree(Path.of(folder), Set.of(FileVisitOption.FOLLOW_LINKS), MAX_DEPTH, new Collector(files));
        } catch (IOException | InvalidPathException unreadable) {
            // The fonts of the other folders are still used.
        }
    }

    private static final class Collector extends SimpleFileVisitor<Path> {
        private final List<Path> files;

        Collector(List<Path> files) {
            this.files = files;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && FONT_FILE.matcher(nameOf(file)).matches()) {
                files.add(file);
            }
            return files.size() < MAX_FILES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException cause) {
            return FileVisitResult.CONTINUE;
        }
    }
}
