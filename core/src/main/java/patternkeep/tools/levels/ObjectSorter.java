package patternkeep.tools.levels;

import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.rules.Named;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.world.Ware;
import patternkeep.tools.text.Spelling;
import patternkeep.tools.tiled.MapObject;
import patternkeep.tools.tiled.TiledMap;

/** Hands each object to the plan or to the scenery, by its type. */
final class ObjectSorter {
    private final Named[] types = ObjectType.all();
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
        Optional<Named> type = Words.find(types, object.type());
        if (type.isEmpty()) {
            faults.add(object.place(), Spelling.unknown("object type", object.type(), Named.ids(types)));
            return;
        }
        Marker marker = Marker.of(type.get(), object, map, faults);
        if (type.get() instanceof Kind kind) {
            plan.addGuard(kind, marker);
        } else if (type.get() instanceof Ware ware) {
            plan.addLoot(ware, marker);
        } else {
            takerOf((ObjectType) type.get()).accept(marker);
        }
        marker.form().reportNearMisses();
    }

    private Consumer<Marker> takerOf(ObjectType type) {
        return switch (type) {
            case START -> plan::addStart;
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
