package patternkeep.replay.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import patternkeep.level.files.MapFileBundle;

/** Writes and reads the level's map, tilesets and images, which are the second chunk of a recording. */
final class LevelFilesCodec {
    private LevelFilesCodec() {}

    static void write(MapFileBundle files, RecordingChunkWriter out) {
        out.writeNumber(files.parts().size());
        for (MapFileBundle.Part part : files.parts()) {
            out.writeText(part.name()).writeCompressed(part.bytes(), CompressedBytes.NO_DICTIONARY);
        }
        out.writeNumber(files.links().size());
        files.links()
                .forEach((link, to) ->
                        out.writeNumber(link.from()).writeText(link.path()).writeNumber(to));
    }

    static MapFileBundle read(RecordingChunkReader in) {
        List<MapFileBundle.Part> parts = new ArrayList<>();
        int room = MapFileBundle.MAX_BYTES;
        for (int left = in.readNumber(MapFileBundle.MAX_PARTS, "the number of files"); left > 0; left--) {
            String name = in.readText(RecordingLimits.TEXT_BYTES);
            CompressedBytes packed = in.readCompressed(room);
            room -= packed.size();
            parts.add(new MapFileBundle.Part(name, packed.decompress(CompressedBytes.NO_DICTIONARY)));
        }
        Map<MapFileBundle.Link, Integer> links = new LinkedHashMap<>();
        int last = parts.size() - 1;
        for (int left = in.readNumber(MapFileBundle.MAX_LINKS, "the number of links"); left > 0; left--) {
            MapFileBundle.Link link = new MapFileBundle.Link(
                    in.readNumber(last, "a file's number"), in.readText(RecordingLimits.TEXT_BYTES));
            links.put(link, in.readNumber(last, "a file's number"));
        }
        return new MapFileBundle(parts, links);
    }
}
