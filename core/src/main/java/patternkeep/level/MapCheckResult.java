package patternkeep.level;

import java.util.List;
import java.util.stream.Stream;
import patternkeep.fonts.MissingGlyphCheck;
import patternkeep.io.BadInputException;
import patternkeep.level.tiled.CustomProperties.Property;
import patternkeep.level.tiled.TiledMap;

/**
 * A map, and the errors that stop it from being played.
 *
 * @param errors the first 50: those of the map file in line order, then those of the files that it refers to
 */
public record MapCheckResult(TiledMap map, List<BadInputException> errors) {
    /** For the title and the signs, if the window would draw a part of them as boxes. */
    public List<MissingGlyphCheck.Warning> missingGlyphs(MissingGlyphCheck check) {
        Stream<Property> signs = map.objects().stream()
                .filter(MapToLevelConverter::isVisibleSign)
                .flatMap(sign -> sign.properties().get("text").stream());
        return Stream.concat(map.properties().get("title").stream(), signs)
                .flatMap(text -> check.inValue(text.position(), text.value()).stream())
                .distinct()
                .toList();
    }
}
