package patternkeep.level.tiled.tmx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.io.BadInputException;
import patternkeep.level.files.MapFile;
import patternkeep.level.tiled.TiledMap;

class DamagedTmxFilesTest {
    private static final int ROUNDS = Integer.getInteger("mutation.rounds", 400);
    private static final List<String> PARTS = List.of("parts/stone.tsx", "parts/props.tsx", "parts/chest.tx");
    private static final List<String> NUMBERS =
            List.of("", "0", "-1", "NaN", "1e308", "2147483647", "4294967295", "268435455", "1000000000", "..");
    private static final List<String> MARKUP = List.of(
            "<",
            ">",
            "&",
            "\"",
            "\n",
            "<!--",
            "<![CDATA[",
            "]]>",
            "<?",
            "<?xml ?>",
            "<!DOCTYPE a [",
            "&#0;",
            "<tile/>",
            "<chunk/>",
            ":");

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xml", "base64", "gzip", "zlib", "zstd", "infinite", "room"})
    void damagedFilesGiveOnlyBadInputAndPrintNothing(String name) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("map.tmx", fixture("maps/" + name + ".tmx").replace("../", ""));
        PARTS.forEach(part -> files.put(part, fixture(part)));
        Random random = new Random(name.hashCode());
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream before = System.err;
        System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            for (int round = 0; round < ROUNDS; round++) {
                String damagedFile = random.nextInt(3) > 0 ? "map.tmx" : PARTS.get(random.nextInt(PARTS.size()));
                InMemoryMapFolder folder = new InMemoryMapFolder();
                files.forEach(folder::with);
                readOrRefuse(folder.with(
                        damagedFile, damage(files.get(damagedFile), random).getBytes(StandardCharsets.ISO_8859_1)));
            }
        } finally {
            System.setErr(before);
        }
        // Newer JDKs warn of the zstd library's use of Unsafe.
        assertThat(printed.toString(StandardCharsets.UTF_8).lines()).allMatch(line -> line.startsWith("WARNING: "));
    }

    private static void readOrRefuse(InMemoryMapFolder folder) {
        try {
            TiledMap map = folder.read();
            IntStream.range(0, 12).forEach(map::tile);
            assertThat(map.objects())
                    .allMatch(box -> Double.isFinite(box.left() + box.top() + box.width() + box.height()));
        } catch (BadInputException error) {
            assertThat(error.getMessage()).matches("map\\.tmx:[1-9]\\d*:[1-9]\\d*: [^\n]+");
        }
    }

    private static String damage(String text, Random random) {
        int at = random.nextInt(text.length());
        String head = text.substring(0, at);
        String tail = text.substring(at);
        return switch (random.nextInt(6)) {
            case 0 -> head;
            case 1 -> head + (char) random.nextInt(256) + tail.substring(1);
            case 2 -> head + (char) ('A' + random.nextInt(26)) + tail.substring(1);
            case 3 -> head + tail.substring(random.nextInt(Math.min(40, tail.length())));
            case 4 -> head + MARKUP.get(random.nextInt(MARKUP.size())) + tail;
            default -> head + tail.replaceFirst("=\"[^\"]*", "=\"" + NUMBERS.get(random.nextInt(NUMBERS.size())));
        };
    }

    /** In ASCII, so that each character is one byte. */
    private static String fixture(String path) {
        return new String(MapFile.onClasspath("tiled/" + path).readBytes(1), StandardCharsets.UTF_8).replace('é', 'e');
    }
}
