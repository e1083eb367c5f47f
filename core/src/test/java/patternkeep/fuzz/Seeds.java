package patternkeep.fuzz;

import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.Named;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;
import patternkeep.tools.tape.Forger;
import patternkeep.tools.tape.Studio;
import patternkeep.tools.tape.Tape;
import patternkeep.tools.tiled.MapFile;

/** The game's own files and the tests' samples, as seeds. */
final class Seeds {
    private Seeds() {}

    static byte[] bytes(String resource) {
        return MapFile.bundled(resource).bytes(1);
    }

    static String text(String resource) {
        return new String(bytes(resource), StandardCharsets.UTF_8);
    }

    /** The script or the lesson of each pattern. */
    static Stream<String> ofEachPattern(String folder, String suffix) {
        return Named.ids(DesignPattern.values()).stream().map(id -> text("assets/" + folder + "/" + id + suffix));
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
    static List<Studio> plays() {
        try {
            Level menagerie = Levels.open(
                    Path.of(Seeds.class.getResource("/fuzz/menagerie.tmx").toURI())
                            .toString());
            return List.of(
                    new Studio(menagerie, 1).mash(1, 5),
                    new Studio(menagerie, 2).mash(2, 70),
                    new Studio(menagerie, 3).mash(3, 130));
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The end of the stored recording, and the short plays. */
    static List<byte[]> tapes() {
        List<Tape> tapes = new ArrayList<>(List.of(Tape.of("sample", bytes("recordings/rules-1.save"))));
        plays().forEach(play -> tapes.add(Tape.of("play", play.sealed())));
        return tapes.stream().map(Forger::laidOpen).toList();
    }
}
