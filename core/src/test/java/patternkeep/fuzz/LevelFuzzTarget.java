package patternkeep.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.level.files.MapFileBundle;
import patternkeep.replay.format.HandMadeRecordings;
import patternkeep.replay.format.Recording;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.rules.levels.MapLevelRunner;

/** A map, a tileset and a template, separated by form feeds. They stay in memory, and the level is played. */
final class LevelFuzzTarget implements FuzzTarget {
    private static final String DIVIDER = "\f";
    private static final Pattern PATH = Pattern.compile("\"([\\w./]*\\.(tmx|tsx|tx|png))\"");

    @Override
    public List<byte[]> seeds() {
        String yardParts = parts("recordings/yard/parts/stone.tsx", "recordings/yard/parts/gem.tx");
        List<String> maps = new ArrayList<>();
        for (String name : List.of("fuzz/menagerie", "recordings/yard/yard", "levels/version-1")) {
            maps.add(FuzzSeeds.text(name + ".tmx") + yardParts);
        }
        for (String name : List.of("csv", "xml", "base64", "gzip", "zlib", "zstd", "infinite", "room")) {
            String ends =
                    "<objectgroup><object type=\"start\" x=\"24\" y=\"16\"/><object type=\"exit\" x=\"8\" y=\"32\"/></objectgroup></map>";
            maps.add(FuzzSeeds.text("tiled/maps/" + name + ".tmx").replace("</map>", ends)
                    + parts("tiled/parts/stone.tsx", "tiled/parts/chest.tx"));
        }
        return FuzzSeeds.encoded(maps.stream());
    }

    private static String parts(String tileset, String template) {
        return DIVIDER + FuzzSeeds.text(tileset) + DIVIDER + FuzzSeeds.text(template);
    }

    @Override
    public List<String> dictionary() {
        List<String> words = new ArrayList<>(FuzzSeeds.pieces(seeds(), " \\w+=\"[^\"]*\""));
        words.addAll(FuzzSeeds.pieces(seeds(), "<[^<>]+/>|</?\\w+"));
        words.addAll(List.of(
                "<![CDATA[", "]]>", "<!--", "-->", "&#10;", "&quot;", " visible=\"0\"", " gid=\"1\"", "<ellipse/>"));
        return words;
    }

    @Override
    public boolean feed(byte[] input) {
        String[] files = new String(input, StandardCharsets.ISO_8859_1).split(DIVIDER, 3);
        List<Level> level = new ArrayList<>();
        if (!FuzzAssertions.accepts(() -> level.add(LevelLoader.open(bundleOf(files))))) {
            return false;
        }
        MapLevelRunner mapRunner = new MapLevelRunner(level.get(0).plan(), 1);
        // Whatever can be played must fit in a recording.
        Recording.of("a.replay", HandMadeRecordings.ofMoment(mapRunner.snapshot(), MapFileBundle.EMPTY))
                .segmentAt(0)
                .keyframe()
                .restoreRunner();
        FuzzAssertions.play(mapRunner, new RewindTimeline(mapRunner));
        return true;
    }

    /** Any path that a file names leads to the part with that suffix. */
    private static MapFileBundle bundleOf(String[] files) {
        List<String> suffixes = List.of("tmx", "tsx", "tx", "png");
        List<MapFileBundle.Part> parts = new ArrayList<>();
        Map<MapFileBundle.Link, Integer> links = new HashMap<>();
        for (int part = 0; part < 3; part++) {
            String text = part < files.length ? files[part] : "";
            parts.add(new MapFileBundle.Part("a." + suffixes.get(part), text.getBytes(StandardCharsets.ISO_8859_1)));
            for (Matcher path = PATH.matcher(text); path.find(); ) {
                links.put(new MapFileBundle.Link(part, path.group(1)), suffixes.indexOf(path.group(2)));
            }
        }
        parts.add(new MapFileBundle.Part("a.png", FuzzSeeds.bytes("levels/blocks.png")));
        return new MapFileBundle(parts, links);
    }
}
