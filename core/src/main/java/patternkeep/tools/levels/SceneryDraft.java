package patternkeep.tools.levels;

import java.util.EnumSet;
import java.util.Optional;
import java.util.regex.Pattern;
import patternkeep.rules.Named;
import patternkeep.rules.commands.Action;
import patternkeep.rules.physics.Zone;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Spelling;
import patternkeep.tools.tiled.Property;
import patternkeep.tools.tiled.TiledMap;

/** Gathers the objects that only the screen knows: lamps, signs and shades. */
final class SceneryDraft {
    private static final int MOST_LAMPS = 1000;
    private static final int MOST_SIGNS = 200;
    private static final int MOST_SHADES = 200;
    private static final int LONGEST_SIGN = 200;

    private static final Range RADIUS = new Range(1, 32);
    private static final Range BRIGHTNESS = new Range(0, 1);

    private static final double TORCH_RADIUS_TILES = 7;
    private static final double GLOW_RADIUS_TILES = 4;
    private static final int AMBER = 0xFFB45A;
    private static final double INDOOR_BRIGHTNESS = 0.6;

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");
    private static final Action[] BINDABLE =
            EnumSet.complementOf(EnumSet.of(Action.NONE)).toArray(Action[]::new);

    private final Faults faults;
    private final Quota<Scenery.Lamp> lamps;
    private final Quota<Scenery.Sign> signs;
    private final Quota<Scenery.Shade> shades;

    SceneryDraft(Faults faults) {
        this.faults = faults;
        this.lamps = new Quota<>("torches and glows", MOST_LAMPS, faults);
        this.signs = new Quota<>("signs", MOST_SIGNS, faults);
        this.shades = new Quota<>("shades", MOST_SHADES, faults);
    }

    void addLamp(Marker marker) {
        boolean torch = marker.type() == ObjectType.TORCH;
        double radius = marker.form().real("radius", RADIUS, torch ? TORCH_RADIUS_TILES : GLOW_RADIUS_TILES);
        int rgb = marker.form().rgb("color", AMBER);
        lamps.add(marker.place(), new Scenery.Lamp(torch, marker.middleX(), marker.middleY(), radius, rgb));
    }

    void addShade(Marker marker) {
        double brightness = marker.form().real("brightness", BRIGHTNESS, INDOOR_BRIGHTNESS);
        shades.add(marker.place(), new Scenery.Shade(brightness, marker.zone(faults)));
    }

    void addSign(Marker marker) {
        Zone zone = marker.zone(faults);
        Optional<Property> property = marker.form().find("text");
        if (property.isEmpty()) {
            faults.add(marker.place(), "the sign needs the property 'text'");
            return;
        }
        String text = marker.form().text("text", LONGEST_SIGN).orElse("");
        signs.add(
                marker.place(),
                new Scenery.Sign(withActionIds(text, property.get().place()), zone));
    }

    /** Respells {@code {Jump}} as {@code {jump}}, so that the screen has only one spelling to look for. */
    private String withActionIds(String text, Place place) {
        String plain = PLACEHOLDER.matcher(text).replaceAll("");
        if (plain.contains("{") || plain.contains("}")) {
            faults.add(place, "a brace has no partner; write a placeholder such as {jump}");
        }
        return PLACEHOLDER.matcher(text).replaceAll(found -> {
            Optional<Action> action = Words.find(BINDABLE, found.group(1));
            if (action.isEmpty()) {
                faults.add(place, Spelling.unknown("placeholder", found.group(1), Named.ids(BINDABLE)));
            }
            return action.map(known -> "{" + known.id() + "}").orElse("");
        });
    }

    Scenery finish(TiledMap map, Setting setting) {
        return new Scenery(map, setting, lamps.all(), signs.all(), shades.all());
    }
}
