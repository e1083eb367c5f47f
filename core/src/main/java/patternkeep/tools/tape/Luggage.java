package patternkeep.tools.tape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import patternkeep.tools.tiled.MapBundle;

/** The level's own files, which a tape carries in its second chunk. */
final class Luggage {
    private Luggage() {}

    static void write(MapBundle files, Pen out) {
        out.number(files.parts().size());
        files.parts().forEach(part -> out.text(part.name()).packed(part.bytes(), Packed.NO_DICTIONARY));
        out.number(files.links().size());
        files.links()
                .forEach((link, to) -> out.number(link.from()).text(link.path()).number(to));
    }

    static MapBundle read(Cursor in) {
        List<MapBundle.Part> parts = new ArrayList<>();
        int room = MapBundle.MOST_BYTES;
        for (int left = in.number(MapBundle.MOST_PARTS, "the number of files"); left > 0; left--) {
            String name = in.text(Limits.TEXT_BYTES);
            Packed packed = in.packed(room);
            room -= packed.size();
            parts.add(new MapBundle.Part(name, packed.unpack(Packed.NO_DICTIONARY)));
        }
        Map<MapBundle.Link, Integer> links = new LinkedHashMap<>();
        int last = parts.size() - 1;
        for (int left = in.number(MapBundle.MOST_LINKS, "the number of links"); left > 0; left--) {
            MapBundle.Link link = new MapBundle.Link(in.number(last, "a file's number"), in.text(Limits.TEXT_BYTES));
            links.put(link, in.number(last, "a file's number"));
        }
        return new MapBundle(parts, links);
    }
}
