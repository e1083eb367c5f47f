package patternkeep.level;

import java.util.EnumSet;
import java.util.Optional;
import java.util.regex.Pattern;
import patternkeep.input.InputAction;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.level.tiled.CustomProperties.Property;
import patternkeep.level.tiled.TiledMap;
import patternkeep.rules.HasTextId;
import patternkeep.rules.physics.Zone;

/** Collects the objects that are only drawn: lamps, signs and shades. */
final class SceneryBuilder {
    private static final int MAX_SIGN_LENGTH = 200;

    private static final MapPropertyRange RADIUS = new MapPropertyRange(1, 32);
    private static final MapPropertyRange BRIGHTNESS = new MapPropertyRange(0, 1);

    private static final double TORCH_RADIUS_TILES = 7;
    private static final double GLOW_RADIUS_TILES = 4;
    private static final int AMBER = 0xFFB45A;
    private static final double INDOOR_BRIGHTNESS = 0.6;

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");
    private static final InputAction[] BINDABLE =
            EnumSet.complementOf(EnumSet.of(InputAction.NONE)).toArray(InputAction[]::new);

    private final LimitedMapObjectList<Scenery.Lamp> lamps = new LimitedMapObjectList<>("torches and glows", 1000);
    private final LimitedMapObjectList<Scenery.Sign> signs = new LimitedMapObjectList<>("signs", 200);
    private final LimitedMapObjectList<Scenery.Shade> shades = new LimitedMapObjectList<>("shades", 200);

    void addLamp(TypedMapObject object, boolean torch) {
        double defaultRadius = torch ? TORCH_RADIUS_TILES : GLOW_RADIUS_TILES;
        double radius = object.properties().readDouble("radius", RADIUS, defaultRadius);
        int rgb = object.properties().readRgb("color", AMBER);
        lamps.add(object, new Scenery.Lamp(torch, object.middleX(), object.middleY(), radius, rgb));
    }

    void addShade(TypedMapObject object) {
        double brightness = object.properties().readDouble("brightness", BRIGHTNESS, INDOOR_BRIGHTNESS);
        shades.add(object, new Scenery.Shade(brightness, object.zone()));
    }

    void addSign(TypedMapObject object) {
        Zone zone = object.zone();
        Optional<Property> property = object.properties().find("text");
        if (property.isEmpty()) {
            object.reportError("the sign needs the property 'text'");
            return;
        }
        String text = object.properties().readText("text", MAX_SIGN_LENGTH).orElse("");
        String normalised = normalisePlaceholders(text, property.get().position(), object.errors());
        signs.add(object, new Scenery.Sign(normalised, zone));
    }

    /** Rewrites {@code {Jump}} as {@code {jump}}, so that the view has only one spelling to look for. */
    private static String normalisePlaceholders(String text, FilePosition position, MapErrorList errors) {
        String plain = PLACEHOLDER.matcher(text).replaceAll("");
        if (plain.contains("{") || plain.contains("}")) {
            errors.add(position, "a { or a } is missing; write a placeholder such as {jump}");
        }
        return PLACEHOLDER.matcher(text).replaceAll(found -> {
            String word = found.group(1);
            Optional<InputAction> action = MapKeywordMatcher.find(BINDABLE, word);
            if (action.isEmpty()) {
                errors.add(position, SpellChecker.unknownWordMessage("placeholder", word, HasTextId.ids(BINDABLE)));
            }
            return action.map(known -> "{" + known.id() + "}").orElse("");
        });
    }

    Scenery build(TiledMap map, LevelTheme theme) {
        return new Scenery(map, theme, lamps.all(), signs.all(), shades.all());
    }
}
