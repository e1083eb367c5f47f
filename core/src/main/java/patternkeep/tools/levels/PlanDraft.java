package patternkeep.tools.levels;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.rules.Named;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.rules.effects.Haunting;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.Outfit;
import patternkeep.rules.locks.Duty;
import patternkeep.rules.locks.Gate;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.Ware;
import patternkeep.tools.text.Place;

/** Gathers the objects that the rules know: the start, enemies, items and haunted zones. */
final class PlanDraft {
    private static final int MOST_ENEMIES = 500;
    private static final int MOST_ITEMS = 2000;
    private static final int MOST_HAUNTS = 200;

    private static final Range HEALTH = new Range(1, 1_000_000);
    private static final Range STAT = new Range(0, 1000);
    private static final Range POINTS = new Range(0, 1_000_000);
    private static final Range SECONDS = new Range(1, 3600);

    private static final Range LEVEL = new Range(1, 50);

    private static final int GEM_POINTS = 10;
    private static final int RELIC_POINTS = 250;
    private static final int HEART_HEALTH = 30;
    private static final int POWER_PLAY_SECONDS = 30;

    private final TileGrid tiles;
    private final Faults faults;
    private final Footing footing;
    private final Quota<LevelPlan.Guard> guards;
    private final Quota<LevelPlan.Loot> loot;
    private final Quota<LevelPlan.Haunt> haunts;
    private final MachineDraft machines;
    private final LockDraft locks;
    private final Map<Place, Body> bodies = new LinkedHashMap<>();
    private Optional<Start> start = Optional.empty();

    private record Start(Place place, Recruit player, Outfit outfit) {}

    private enum Facing implements Named {
        LEFT,
        RIGHT
    }

    PlanDraft(TileGrid tiles, Faults faults) {
        this.tiles = tiles;
        this.faults = faults;
        this.footing = new Footing(tiles, faults);
        this.guards = new Quota<>("enemies", MOST_ENEMIES, faults);
        this.loot = new Quota<>("items", MOST_ITEMS, faults);
        this.haunts = new Quota<>("flicker and eerie zones", MOST_HAUNTS, faults);
        this.machines = new MachineDraft(faults);
        this.locks = new LockDraft(tiles, faults);
    }

    MachineDraft machines() {
        return machines;
    }

    LockDraft locks() {
        return locks;
    }

    void addStart(Marker marker) {
        if (start.isPresent()) {
            int firstLine = start.get().place().line();
            faults.add(marker.place(), "a level has only one start, and there is one on line " + firstLine);
            return;
        }
        Body body = footing.ofCreature(marker, Kind.PLAYER);
        bodies.put(marker.place(), body);
        Outfit outfit = new Outfit(
                marker.form().whole("level", LEVEL, 1), marker.form().choices("weapons", WeaponKind.values()));
        start = Optional.of(new Start(marker.place(), Recruit.of(Kind.PLAYER, body.x(), body.y()), outfit));
    }

    void addGuard(Kind kind, Marker marker) {
        Body body = footing.ofCreature(marker, kind);
        Form form = marker.form();
        int health = form.whole("health", HEALTH, kind.health());
        int attack = form.whole("attack", STAT, Kind.BASE_STAT);
        int defense = form.whole("defense", STAT, Kind.BASE_STAT);
        Recruit recruit = new Recruit(kind, kind.id(), body.x(), body.y(), health, attack, defense);
        Tactic tactic = form.choice("behaviour", Tactic.values(), Tactic.usualFor(kind));
        int facing = form.choice("facing", Facing.values(), Facing.LEFT) == Facing.LEFT ? -1 : 1;
        bodies.put(marker.place(), body);
        boolean fallen = kind == Kind.SKELETON && form.flag("fallen");
        guards.add(
                marker.place(),
                new LevelPlan.Guard(recruit, tactic, facing, form.shields("shields"), locks.dutyOf(marker), fallen));
    }

    void addLoot(Ware ware, Marker marker) {
        int amount = amountOf(ware, marker.form());
        Duty duty = ware.kind() == ItemKind.KEY ? locks.dutyOf(marker) : Duty.NONE;
        loot.add(marker.place(), new LevelPlan.Loot(ware, amount, marker.middleX(), footing.ofItem(marker), duty));
    }

    private static int amountOf(Ware ware, Form form) {
        return switch (ware.kind()) {
            case GEM -> form.whole("points", POINTS, GEM_POINTS);
            case HEART -> form.whole("health", HEALTH, HEART_HEALTH);
            case RELIC -> form.whole("points", POINTS, RELIC_POINTS);
            case SHIELD -> strengthOf(ware.shield().orElseThrow(), form);
            case POWERPLAY -> form.whole("seconds", SECONDS, POWER_PLAY_SECONDS);
            case WEAPON, CHECKPOINT, EXIT, SPINDLE, KEY -> 0;
        };
    }

    private static int strengthOf(ShieldKind shield, Form form) {
        return shield.keepsAShare()
                ? form.whole("percent", Range.PERCENT, shield.usualStrength())
                : form.whole("points", HEALTH, shield.usualStrength());
    }

    void addHaunt(Marker marker) {
        Haunting haunting = marker.type() == ObjectType.FLICKER ? Haunting.LIGHT : Haunting.SOUND;
        haunts.add(marker.place(), new LevelPlan.Haunt(haunting, marker.zone(faults)));
    }

    /** What is missing has no line of its own, and is reported at the map's. */
    Optional<LevelPlan> finish(Place map) {
        if (start.isEmpty()) {
            faults.add(map, "the level has no start; add an object of the type 'start'");
        }
        if (loot.all().stream().noneMatch(item -> item.kind() == ItemKind.EXIT)) {
            faults.add(map, "the level has no exit; add an object of the type 'exit'");
        }
        bodies.forEach((place, body) -> {
            if (locks.bars(body)) {
                faults.add(place, "it stands inside a shut gate");
            }
        });
        List<Gate.Plan> gates = locks.finish(
                guards.all().stream().anyMatch(guard -> guard.recruit().kind() == Kind.KING));
        return start.map(found -> new LevelPlan(
                tiles,
                found.player(),
                found.outfit(),
                guards.all(),
                loot.all(),
                haunts.all(),
                machines.finish(),
                gates));
    }
}
