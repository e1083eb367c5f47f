package patternkeep.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;
import patternkeep.tools.tape.Forger;
import patternkeep.tools.tape.Tape;
import patternkeep.tools.tiled.MapBundle;
import patternkeep.tools.timeline.Timeline;

/** A map, then after a form feed a tileset, and after another a template. All are in memory, and the level is played. */
final class LevelTarget implements Target {
    private static final String DIVIDER = "\f";
    private static final Pattern PATH = Pattern.compile("\"([\\w./]*\\.(tmx|tsx|tx|png))\"");

    @Override
    public List<byte[]> seeds() {
        String yardParts = parts("recordings/yard/parts/stone.tsx", "recordings/yard/parts/gem.tx");
        List<String> maps = new ArrayList<>();
        for (String name : List.of("fuzz/menagerie", "recordings/yard/yard", "levels/version-1")) {
            maps.add(Seeds.text(name + ".tmx") + yardParts);
        }
        for (String name : List.of("csv", "xml", "base64", "gzip", "zlib", "zstd", "infinite", "room")) {
            String ends =
                    "<objectgroup><object type=\"start\" x=\"24\" y=\"16\"/><object type=\"exit\" x=\"8\" y=\"32\"/></objectgroup></map>";
            maps.add(Seeds.text("tiled/maps/" + name + ".tmx").replace("</map>", ends)
                    + parts("tiled/parts/stone.tsx", "tiled/parts/chest.tx"));
        }
        return Seeds.encoded(maps.stream());
    }

    private static String parts(String tileset, String template) {
        return DIVIDER + Seeds.text(tileset) + DIVIDER + Seeds.text(template);
    }

    @Override
    public List<String> words() {
        List<String> words = new ArrayList<>(Seeds.pieces(seeds(), " \\w+=\"[^\"]*\""));
        words.addAll(Seeds.pieces(seeds(), "<[^<>]+/>|</?\\w+"));
        words.addAll(List.of(
                "<![CDATA[", "]]>", "<!--", "-->", "&#10;", "&quot;", " visible=\"0\"", " gid=\"1\"", "<ellipse/>"));
        return words;
    }

    @Override
    public boolean feed(byte[] input) {
        String[] files = new String(input, StandardCharsets.ISO_8859_1).split(DIVIDER, 3);
        List<Level> level = new ArrayList<>();
        if (!Contract.accepts(() -> level.add(Levels.open(bundleOf(files))))) {
            return false;
        }
        Quest quest = new Quest(level.get(0).plan(), 1);
        // Whatever can be played must fit in a recording.
        Tape.of("a.replay", Forger.of(quest.moment(), MapBundle.EMPTY))
                .takeAt(0)
                .still()
                .open();
        Contract.play(quest, new Timeline(quest));
        return true;
    }

    /** Any path that a file names leads to the part with that suffix. */
    private static MapBundle bundleOf(String[] files) {
        List<String> suffixes = List.of("tmx", "tsx", "tx", "png");
        List<MapBundle.Part> parts = new ArrayList<>();
        Map<MapBundle.Link, Integer> links = new HashMap<>();
        for (int part = 0; part < 3; part++) {
            String text = part < files.length ? files[part] : "";
            parts.add(new MapBundle.Part("a." + suffixes.get(part), text.getBytes(StandardCharsets.ISO_8859_1)));
            for (Matcher path = PATH.matcher(text); path.find(); ) {
                links.put(new MapBundle.Link(part, path.group(1)), suffixes.indexOf(path.group(2)));
            }
        }
        parts.add(new MapBundle.Part("a.png", Seeds.bytes("levels/blocks.png")));
        return new MapBundle(parts, links);
    }
}
