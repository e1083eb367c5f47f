package patternkeep.fuzz;

import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.level.files.MapFile;
import patternkeep.replay.format.HandMadeRecordings;
import patternkeep.replay.format.InMemoryRecorder;
import patternkeep.replay.format.Recording;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.HasTextId;

/** The game's own files and the tests' samples, as seeds. */
final class FuzzSeeds {
    private FuzzSeeds() {}

    static byte[] bytes(String resource) {
        return MapFile.onClasspath(resource).readBytes(1);
    }

    static String text(String resource) {
        return new String(bytes(resource), StandardCharsets.UTF_8);
    }

    /** The script or the lesson of each pattern. */
    static Stream<String> ofEachPattern(String folder, String suffix) {
        return HasTextId.ids(DesignPattern.values()).stream().map(id -> text("assets/" + folder + "/" + id + suffix));
    }

    static List<byte[]> encoded(Stream<String> texts) {
        return texts.map(text -> text.getBytes(StandardCharsets.UTF_8)).toList();
    }

    /** Each different match, short enough for the fuzzer's dictionary. */
    static List<String> pieces(List<byte[]> seeds, String regex) {
        Pattern piece = Pattern.compile(regex);
        return seeds.stream()
                .flatMap(seed ->
                        piece.matcher(new String(seed, StandardCharsets.UTF_8)).results())
                .map(MatchResult::group)
                .filter(text -> text.getBytes(StandardCharsets.UTF_8).length < 64)
                .distinct()
                .toList();
    }

    /** Short plays of a level that has one of nearly everything. */
    static List<InMemoryRecorder> plays() {
        try {
            Level menagerie = LevelLoader.open(
                    Path.of(FuzzSeeds.class.getResource("/fuzz/menagerie.tmx").toURI())
                            .toString());
            return List.of(
                    new InMemoryRecorder(menagerie, 1).playRandomly(1, 5),
                    new InMemoryRecorder(menagerie, 2).playRandomly(2, 70),
                    new InMemoryRecorder(menagerie, 3).playRandomly(3, 130));
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The end of the stored recording, and the short plays. */
    static List<byte[]> recordings() {
        List<Recording> recordings = new ArrayList<>(List.of(Recording.of("sample", bytes("recordings/rules-1.save"))));
        plays().forEach(play -> recordings.add(Recording.of("play", play.closedFile())));
        return recordings.stream().map(HandMadeRecordings::uncompressed).toList();
    }
}
