package patternkeep.level;

import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.io.SpellChecker;
import patternkeep.level.tiled.MapObject;
import patternkeep.level.tiled.TiledMap;
import patternkeep.rules.HasTextId;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.world.ItemType;

/** Passes each map object to the builder that handles its type. */
final class MapObjectDispatcher {
    private final HasTextId[] types = MapObjectType.withEnemiesAndItems();
    private final TiledMap map;
    private final MapErrorList errors;
    private final LevelPlanBuilder plan;
    private final SceneryBuilder scenery;

    MapObjectDispatcher(TiledMap map, MapErrorList errors, LevelPlanBuilder plan, SceneryBuilder scenery) {
        this.map = map;
        this.errors = errors;
        this.plan = plan;
        this.scenery = scenery;
    }

    void dispatch(MapObject object) {
        if (!object.visible() || object.type().isBlank()) {
            return;
        }
        Optional<HasTextId> type = KeywordMatcher.find(types, object.type());
        if (type.isEmpty()) {
            errors.add(
                    object.position(),
                    SpellChecker.unknownWordMessage("object type", object.type(), HasTextId.ids(types)));
            return;
        }
        TypedMapObject typed = TypedMapObject.of(type.get(), object, map, errors);
        if (type.get() instanceof CreatureKind kind) {
            plan.addEnemy(kind, typed);
        } else if (type.get() instanceof ItemType itemType) {
            plan.addItem(itemType, typed);
        } else {
            handlerFor((MapObjectType) type.get()).accept(typed);
        }
        typed.properties().reportMisspeltNames();
    }

    private Consumer<TypedMapObject> handlerFor(MapObjectType type) {
        return switch (type) {
            case START -> plan::addStart;
            case GATE -> plan.locks()::addGate;
            case LIFT -> plan.machines()::addLift;
            case BLADE -> plan.machines()::addBlade;
            case VENT -> plan.machines()::addVent;
            case JAM -> plan.machines()::addJam;
            case FLICKER, EERIE -> plan::addEffectZone;
            case SIGN -> scenery::addSign;
            case SHADE -> scenery::addShade;
            case TORCH, GLOW -> scenery::addLamp;
        };
    }
}
