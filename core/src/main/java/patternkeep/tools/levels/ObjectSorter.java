package patternkeep.tools.levels;

import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.rules.Named;
import patternkeep.tools.text.Spelling;
import patternkeep.tools.tiled.MapObject;
import patternkeep.tools.tiled.TiledMap;

/** Hands each object to the plan or to the scenery, by its type. */
final class ObjectSorter {
    private final TiledMap map;
    private final Faults faults;
    private final PlanDraft plan;
    private final SceneryDraft scenery;

    ObjectSorter(TiledMap map, Faults faults, PlanDraft plan, SceneryDraft scenery) {
        this.map = map;
        this.faults = faults;
        this.plan = plan;
        this.scenery = scenery;
    }

    void sort(MapObject object) {
        if (!object.visible() || object.type().isBlank()) {
            return;
        }
        Optional<ObjectType> type = Words.find(ObjectType.values(), object.type());
        if (type.isEmpty()) {
            faults.add(object.place(), Spelling.unknown("object type", object.type(), Named.ids(ObjectType.values())));
            return;
        }
        Marker marker = Marker.of(type.get(), object, map, faults);
        takerOf(type.get()).accept(marker);
        marker.form().reportNearMisses();
    }

    private Consumer<Marker> takerOf(ObjectType type) {
        return switch (type) {
            case START -> plan::addStart;
            case GOBLIN, ARCHER, SHAMAN, BOT, KNIGHT, BAT, SKELETON, WITCH, EYE, WAILER, SNUFFER, BANNER, BELL, KING ->
                plan::addGuard;
            case EXIT, CHECKPOINT, GEM, HEART, SHIELD, POWERPLAY, PLASMA, SHOTGUN, WAND -> plan::addLoot;
            case FLAT_SHIELD, MIRROR_SHIELD, GLASS_SHIELD, SPINDLE, KEY, RELIC -> plan::addLoot;
            case GATE -> plan.locks()::addGate;
            case LIFT -> plan.machines()::addLift;
            case BLADE -> plan.machines()::addBlade;
            case VENT -> plan.machines()::addVent;
            case JAM -> plan.machines()::addJam;
            case FLICKER, EERIE -> plan::addHaunt;
            case SIGN -> scenery::addSign;
            case SHADE -> scenery::addShade;
            case TORCH, GLOW -> scenery::addLamp;
        };
    }
}
