package patternkeep.rules.world;

import static patternkeep.rules.DesignPattern.MEMENTO;

import com.badlogic.ashley.core.ComponentType;
import com.badlogic.ashley.core.Engine;
import com.badlogic.ashley.core.Entity;
import com.badlogic.ashley.core.EntitySystem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Dice;
import patternkeep.rules.Role;
import patternkeep.rules.Ticks;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.behaviour.BrainSystem;
import patternkeep.rules.combat.BlessingSystem;
import patternkeep.rules.combat.Blessings;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.combat.HazardSystem;
import patternkeep.rules.combat.Shot;
import patternkeep.rules.combat.ShotSystem;
import patternkeep.rules.combat.Spell;
import patternkeep.rules.combat.TriggerSystem;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.creatures.Stats;
import patternkeep.rules.creatures.Surroundings;
import patternkeep.rules.effects.Ambience;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.Fingerprint;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.locks.Keeper;
import patternkeep.rules.locks.LockSystem;
import patternkeep.rules.locks.Locks;
import patternkeep.rules.locks.Reign;
import patternkeep.rules.locks.ReignSystem;
import patternkeep.rules.locks.Warden;
import patternkeep.rules.machines.MachineSystem;
import patternkeep.rules.machines.Machines;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.stats.Broker;

/** Everything that a tick can change. A snapshot and the commands since give the same world, bit for bit. */
@Role(pattern = MEMENTO, as = "originator")
public final class World {
    /** Of creatures, and of items, in a snapshot. No level or script comes near it. */
    private static final int MOST_ENTITIES = 20_000;

    private final Engine engine = new Engine();
    private final Roster roster = new Roster();
    private final List<Item> items = new ArrayList<>();
    private final List<Item> itemsView = Collections.unmodifiableList(items);
    private final Surroundings around;
    private final Dice dice;
    private final Combat combat;
    private final ShotSystem shots;
    private final Locks locks = new Locks();
    private Machines machines = Machines.none();
    private int tick;
    private int lastId;
    private Outcome outcome = Outcome.PLAYING;

    public World(Terrain terrain, long seed, Subject<GameEvent> events) {
        around = Surroundings.of(terrain, events);
        dice = new Dice(seed);
        combat = new Combat(roster, around);
        shots = new ShotSystem(roster, around, combat);
        addSystems(terrain, events);
    }

    /** Ashley builds families and numbers components in static fields, so worlds on different threads take turns. */
    private void addSystems(Terrain terrain, Subject<GameEvent> events) {
        List<EntitySystem> systems;
        synchronized (World.class) {
            // No family names these two, and numbering them later would be outside the lock.
            ComponentType.getFor(Stats.class);
            ComponentType.getFor(Brain.class);
            systems = List.of(
                    new BlessingSystem(roster, around.broker(), this::newId),
                    new BrainSystem(roster, terrain, shots, combat, dice),
                    new MovementSystem(),
                    new HazardSystem(terrain, combat),
                    new MachineSystem(this::machines, () -> tick + 1, roster, combat, events),
                    new TriggerSystem(shots),
                    shots,
                    new VitalsSystem(),
                    new ItemSystem(roster, this::newId),
                    new ReignSystem(locks, roster, terrain, combat, this::newId),
                    new LockSystem(locks, roster, around, () -> tick + 1),
                    new SentrySystem(roster));
        }
        for (EntitySystem system : systems) {
            system.priority = systems.indexOf(system);
            engine.addSystem(system);
        }
    }

    public void tick(List<Command> commands) {
        for (int i = 0; i < commands.size(); i++) {
            execute(commands.get(i));
        }
        around.collisions().lifts().moveTo(tick + 1);
        engine.update((float) Ticks.SECONDS_EACH);
        tick++;
    }

    /** Runs a command on the player, between ticks. The dead take no orders. */
    public void execute(Command command) {
        roster.livingPlayer().ifPresent(command::execute);
    }

    public Creature spawn(Recruit recruit) {
        return admit(Creature.enlist(newId(), recruit, around));
    }

    private Creature admit(Creature creature) {
        Spell.castBy(creature.kind()).map(Blessings::new).ifPresent(creature::add);
        if (creature.kind() == Kind.KING) {
            creature.add(new Reign());
        }
        if (creature.kind().isSentry()) {
            creature.add(new Vigil());
        }
        roster.add(creature);
        engine.addEntity(creature);
        return creature;
    }

    public void place(Item item) {
        items.add(item);
        engine.addEntity(new Entity().add(item));
    }

    public void install(Machines installed) {
        machines = installed;
        around.collisions().lifts().install(installed.lifts());
    }

    /** Gives this world the keys that have been taken in another moment of it, and says whether it lacked any. */
    public boolean keepKeysOf(World other) {
        boolean lacked = false;
        for (int i = 0; i < Math.min(items.size(), other.items.size()); i++) {
            Item key = items.get(i);
            if (key.kind() == ItemKind.KEY && !key.used() && other.items.get(i).used()) {
                key.setUsed(true);
                lacked = true;
            }
        }
        return lacked;
    }

    /** Creatures, shields, modifiers and observers all draw their ids here. */
    public int newId() {
        return ++lastId;
    }

    public void decide(Outcome decided) {
        outcome = decided;
    }

    public int ticks() {
        return tick;
    }

    public Outcome outcome() {
        return outcome;
    }

    public Roster roster() {
        return roster;
    }

    public List<Item> items() {
        return itemsView;
    }

    public int usedItems(ItemKind kind) {
        int count = 0;
        for (int i = 0; i < items.size(); i++) {
            count += items.get(i).kind() == kind && items.get(i).used() ? 1 : 0;
        }
        return count;
    }

    public List<Shot> shots() {
        return shots.inFlight();
    }

    public Machines machines() {
        return machines;
    }

    public Locks locks() {
        return locks;
    }

    public Terrain terrain() {
        return around.terrain();
    }

    public Broker broker() {
        return around.broker();
    }

    public Ambience ambience() {
        return around.ambience();
    }

    /** For timing its systems. Creatures and items must come in through {@link #spawn} and {@link #place}. */
    public Engine engine() {
        return engine;
    }

    public Combat combat() {
        return combat;
    }

    public Snapshot save() {
        SnapshotWriter out = new SnapshotWriter();
        save(out);
        return out.finish();
    }

    /** Equal for equal worlds, like a snapshot's checksum, but cheap enough for every tick. */
    public int fingerprint() {
        return Fingerprint.of(this::save);
    }

    private void save(SnapshotWriter out) {
        terrain().save(out);
        out.whole(dice.state()).whole(tick).whole(lastId).choice(outcome);
        broker().save(out);
        ambience().save(out);
        out.each(roster.all(), World::saveWithParts);
        out.each(items, Item::save);
        shots.save(out);
        machines.save(out);
        locks.save(out, this::numberOf);
    }

    private static void saveWithParts(Creature creature, SnapshotWriter out) {
        creature.save(out);
        saveIfAny(Blessings.MAPPER.get(creature), Blessings::save, out);
        saveIfAny(Reign.MAPPER.get(creature), Reign::save, out);
        saveIfAny(Vigil.MAPPER.get(creature), Vigil::save, out);
        out.flag(Brain.MAPPER.has(creature));
        saveIfAny(Brain.MAPPER.get(creature), Brain::save, out);
    }

    private static <T> void saveIfAny(@Nullable T part, BiConsumer<T, SnapshotWriter> save, SnapshotWriter out) {
        if (part != null) {
            save.accept(part, out);
        }
    }

    /** Creatures count up from 1, and items down from 0. */
    private int numberOf(Keeper.Charge charge) {
        return charge instanceof Warden warden ? warden.creature().id() : -items.indexOf((Item) charge);
    }

    private Keeper.Charge numbered(int number) {
        return number > 0 ? new Warden(roster.get(number)) : items.get(-number);
    }

    /** The new world announces to {@code events}; restoring itself announces nothing. */
    public static World restore(Snapshot snapshot, Subject<GameEvent> events) {
        SnapshotReader in = new SnapshotReader(snapshot);
        World world = new World(Terrain.restore(in), in.large(), events);
        world.tick = in.whole();
        world.lastId = in.whole();
        world.outcome = in.choice(Outcome.class);
        world.broker().restore(in);
        world.ambience().restore(in);
        in.each(MOST_ENTITIES, () -> {
            Creature creature = world.admit(Creature.restore(in, world.around));
            Blessings.of(creature).ifPresent(blessings -> blessings.restore(in));
            Reign.of(creature).ifPresent(reign -> reign.restore(in));
            Vigil.of(creature).ifPresent(vigil -> vigil.restore(in));
            if (in.flag()) {
                creature.add(Brain.restore(in));
            }
        });
        in.each(MOST_ENTITIES, () -> world.place(Item.restore(in)));
        world.shots.restore(in);
        world.install(Machines.restore(in));
        world.locks.restore(in, world::numbered);
        in.finish();
        return world;
    }
}
