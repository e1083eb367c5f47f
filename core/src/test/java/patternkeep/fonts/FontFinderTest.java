package patternkeep.fonts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.io.FilePosition;

class FontFinderTest {
    @TempDir
    Path folder;

    private FontFinder finder(Locale locale) {
        return new FontFinder(List.of(folder.resolve("missing").toString(), folder.toString()), locale);
    }

    /** A file with one font for each letter, and only the tables that the finder reads. */
    private static byte[] fontFile(int format, String outlines, String letters) {
        ByteBuffer file = ByteBuffer.allocate(200 * (letters.length() + 1));
        boolean isCollection = letters.length() > 1;
        if (isCollection) {
            file.put(tag("ttcf")).putInt(0x10000).putInt(letters.length());
        }
        for (int i = 0; i < letters.length(); i++) {
            int start = isCollection ? 200 * (i + 1) : 0;
            char letter = letters.charAt(i);
            file.putInt(12 + 4 * i, start).position(start);
            file.putInt(0x10000).putChar((char) 2).position(start + 12);
            file.put(tag("cmap")).putInt(0).putInt(start + 44).putInt(60);
            file.put(tag(outlines)).putInt(0).putInt(0).putInt(0);
            putShorts(file, 0, 1, 3, format == 4 ? 1 : 10, 0, 12);
            if (format == 4) {
                putShorts(file, 4, 32, 0, 4, 0, 0, 0, letter, 0xffff, 0, letter, 0xffff, 1, 1, 0, 0);
            } else {
                putShorts(file, 12, 0, 0, 28, 0, 0, 0, 1, 0, letter, 0, letter, 0, 1);
            }
        }
        return file.array();
    }

    private static void putShorts(ByteBuffer file, int... values) {
        Arrays.stream(values).forEach(value -> file.putShort((short) value));
    }

    private static byte[] tag(String name) {
        return name.getBytes(StandardCharsets.US_ASCII);
    }

    private Path install(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes);
    }

    @Test
    void theGamesOwnFontsNeedNoFolder() throws IOException {
        FontFinder finder = finder(Locale.UK);
        assertThat("éßЖλếł→□".chars())
                .allMatch(letter -> finder.find(letter).orElseThrow() instanceof FontFace.Bundled);

        // This font is found only because the folder has not been listed yet.
        install("late.ttf", fontFile(4, "glyf", "盾"));
        assertThat(finder.canDraw('盾')).isTrue();
    }

    @Test
    void findsBothFormatsAndEachFontOfACollection() throws IOException {
        Path single = install("deep/er/One.TTF", fontFile(4, "glyf", "盾"));
        Path collection = install("two.ttc", fontFile(12, "CFF ", "あ한"));
        FontFinder finder = finder(Locale.UK);

        assertThat(finder.find('盾')).contains(new FontFace.Installed(single, 0));
        assertThat(finder.find('한')).contains(new FontFace.Installed(collection, 1));
        assertThat(finder.find('盾' + 1)).isEmpty();
    }

    @Test
    void prefersARegularFontOfTheUsersLanguage() throws IOException {
        Path chinese = install("msyh.ttc", fontFile(4, "glyf", "直直"));
        Path japanese = install("YuGothM.ttc", fontFile(4, "glyf", "直直"));
        install("A-Bold.ttf", fontFile(4, "glyf", "盾"));
        Path regular = install("A-Regular.ttf", fontFile(4, "glyf", "盾"));

        assertThat(finder(Locale.CHINA).find('直')).contains(new FontFace.Installed(chinese, 0));
        assertThat(finder(Locale.JAPAN).find('直')).contains(new FontFace.Installed(japanese, 0));
        assertThat(finder(Locale.UK).find('盾')).contains(new FontFace.Installed(regular, 0));
    }

    @Test
    void skipsDamagedFilesAndFontsWithoutOutlines() throws IOException {
        install("a.ttf", new byte[0]);
        install("b.ttf", Arrays.copyOf(fontFile(4, "glyf", "盾"), 60));
        install("c.ttf", tag("This is a text file, and not a font."));
        install("d.ttf", fontFile(4, "EBDT", "盾"));
        Path good = install("e.ttf", fontFile(4, "glyf", "盾"));

        assertThat(finder(Locale.UK).find('盾')).contains(new FontFace.Installed(good, 0));
    }

    @Test
    void aScriptThatNeedsShapingIsNeverDrawnEvenWithAFont() throws IOException {
        String letters = "שمकกកᄀ";
        install("all.ttc", fontFile(4, "glyf", letters));

        assertThat(letters.chars()).noneMatch(finder(Locale.UK)::canDraw);
    }

    @Test
    void warnsOnceForEachLineWithItsPlaceAndCause() {
        MissingGlyphCheck check = new MissingGlyphCheck(finder(Locale.UK));

        assertThat(check.inFile("a.md", "Привет\u00a0\t\u200b\n# 盾牌\nשלום\nok 😀"))
                .map(MissingGlyphCheck.Warning::message)
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("a.md:2:3: warning: '盾' (U+76FE)")
                                .contains("No font"),
                        line -> assertThat(line).startsWith("a.md:3:1: ").contains("writing system"),
                        line -> assertThat(line).startsWith("a.md:4:4: ").contains("U+1F600", "emoji"));
        assertThat(check.inFile("a.md", "盾\n".repeat(50)))
                .hasSize(21)
                .last()
                .isEqualTo(new MissingGlyphCheck.Warning(
                        new FilePosition("a.md", 21, 1), "30 more lines have text that is shown as boxes"));
    }

    @Test
    void knowsTheFoldersOfEachSystem() {
        assertThat(SystemFontFiles.folders("Windows 11", "C:\\Users\\u", Map.of("SystemRoot", "D:\\Win")))
                .containsExactly("D:\\Win\\Fonts", "C:\\Users\\u\\AppData\\Local\\Microsoft\\Windows\\Fonts");
        assertThat(SystemFontFiles.folders("Mac OS X", "/Users/u", Map.of()))
                .contains("/System/Library/Fonts", "/Users/u/Library/Fonts");
        assertThat(SystemFontFiles.folders("Linux", "/home/u", Map.of("XDG_DATA_HOME", "/data")))
                .contains("/usr/share/fonts", "/data/fonts", "/home/u/.local/share/fonts", "/home/u/.fonts");
    }
}
