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
import patternkeep.rules.Role;
import patternkeep.rules.SeededRandom;
import patternkeep.rules.TickRate;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.behaviour.EnemyBrainSystem;
import patternkeep.rules.combat.ActiveEnemySpells;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.combat.EnemySpell;
import patternkeep.rules.combat.HazardSystem;
import patternkeep.rules.combat.Shot;
import patternkeep.rules.combat.ShotSystem;
import patternkeep.rules.combat.SpellSystem;
import patternkeep.rules.combat.WeaponTriggerSystem;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.creatures.CreatureStats;
import patternkeep.rules.creatures.SharedCreatureServices;
import patternkeep.rules.effects.FlickerAndEerieSoundCounts;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.ClassChangePolicy;
import patternkeep.rules.history.ParticipantsById;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotHasher;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.levelscripts.LevelScript;
import patternkeep.rules.locks.BossFight;
import patternkeep.rules.locks.BossFightSystem;
import patternkeep.rules.locks.GateLockSystem;
import patternkeep.rules.locks.GateLocks;
import patternkeep.rules.locks.KillToUnlockTarget;
import patternkeep.rules.locks.LockCondition;
import patternkeep.rules.machines.LevelTrapsAndLifts;
import patternkeep.rules.machines.TrapAndLiftSystem;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.stats.StatBroker;

/** Everything that a tick can change. A snapshot and the commands since give the same world, bit for bit. */
@Role(pattern = MEMENTO, as = "originator")
public final class World {
    /** The most creatures, and the most items, that a snapshot may hold. No level or script has nearly as many. */
    private static final int MAX_ENTITIES = 20_000;

    private final Engine engine = new Engine();
    private final CreatureRoster roster = new CreatureRoster();
    private final List<Item> items = new ArrayList<>();
    private final List<Item> itemsView = Collections.unmodifiableList(items);
    private final SharedCreatureServices environment;
    private final SeededRandom random;
    private final Combat combat;
    private final ShotSystem shots;
    private final GateLocks locks = new GateLocks();
    private final ParticipantsById<LevelScript> scriptOverrides = new ParticipantsById<>();
    private final SnapshotHasher hasher = new SnapshotHasher();
    private LevelTrapsAndLifts machines = LevelTrapsAndLifts.none();
    private int tick;
    private int lastId;
    private LevelOutcome outcome = LevelOutcome.PLAYING;

    public World(Terrain terrain, long seed, Subject<GameEvent> events) {
        environment = SharedCreatureServices.of(terrain, events);
        random = new SeededRandom(seed);
        combat = new Combat(roster, environment);
        shots = new ShotSystem(roster, environment, combat);
        addSystems(terrain, events);
    }

    /** Ashley keeps its families and component numbers in static fields, so this needs a lock between threads. */
    private void addSystems(Terrain terrain, Subject<GameEvent> events) {
        List<EntitySystem> systems;
        synchronized (World.class) {
            // No family names these two, and numbering them later would be outside the lock.
            ComponentType.getFor(CreatureStats.class);
            ComponentType.getFor(EnemyBrain.class);
            systems = List.of(
                    new SpellSystem(roster, environment.broker(), this::newId),
                    new EnemyBrainSystem(roster, terrain, shots, combat, random),
                    new MovementSystem(),
                    new HazardSystem(terrain, combat),
                    new TrapAndLiftSystem(this::machines, () -> tick + 1, roster, combat, events),
                    new WeaponTriggerSystem(shots),
                    shots,
                    new HealthTimerSystem(),
                    new ItemSystem(roster, this::newId),
                    new BossFightSystem(locks, roster, terrain, combat, this::newId),
                    new GateLockSystem(locks, roster, environment, () -> tick + 1),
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
        environment.collisions().lifts().setTick(tick + 1);
        engine.update((float) TickRate.SECONDS_PER_TICK);
        tick++;
    }

    /** Runs a command on the player, between ticks. A dead player ignores it. */
    public void execute(Command command) {
        roster.livingPlayer().ifPresent(command::execute);
    }

    public Creature spawn(CreatureSpec spec) {
        return addCreature(Creature.create(newId(), spec, environment));
    }

    private Creature addCreature(Creature creature) {
        EnemySpell.castBy(creature.kind()).map(ActiveEnemySpells::new).ifPresent(creature::add);
        if (creature.kind() == CreatureKind.KING) {
            creature.add(new BossFight());
        }
        if (creature.kind().isSentry()) {
            creature.add(new SentrySubscriptionComponent());
        }
        roster.add(creature);
        engine.addEntity(creature);
        return creature;
    }

    public void place(Item item) {
        items.add(item);
        engine.addEntity(new Entity().add(item));
    }

    public void install(LevelTrapsAndLifts installed) {
        machines = installed;
        environment.collisions().lifts().install(installed.lifts());
    }

    /** Marks the keys as taken that are taken in another copy of this world. Returns whether any key changed. */
    public boolean copyTakenKeysFrom(World other) {
        boolean lacked = false;
        for (int i = 0; i < Math.min(items.size(), other.items.size()); i++) {
            Item key = items.get(i);
            if (key.category() == ItemCategory.KEY
                    && !key.used()
                    && other.items.get(i).used()) {
                key.setUsed(true);
                lacked = true;
            }
        }
        return lacked;
    }

    /** A new id, for a creature or for something that is attached to one. */
    public int newId() {
        return ++lastId;
    }

    public void setOutcome(LevelOutcome decided) {
        outcome = decided;
    }

    public int ticks() {
        return tick;
    }

    public LevelOutcome outcome() {
        return outcome;
    }

    public CreatureRoster roster() {
        return roster;
    }

    public List<Item> items() {
        return itemsView;
    }

    public int countUsedItems(ItemCategory kind) {
        int count = 0;
        for (int i = 0; i < items.size(); i++) {
            count += items.get(i).category() == kind && items.get(i).used() ? 1 : 0;
        }
        return count;
    }

    public List<Shot> shots() {
        return shots.inFlight();
    }

    public LevelTrapsAndLifts machines() {
        return machines;
    }

    public GateLocks locks() {
        return locks;
    }

    /** Level scripts that take the place of the level's own until they are removed. */
    public ParticipantsById<LevelScript> scriptOverrides() {
        return scriptOverrides;
    }

    public SeededRandom random() {
        return random;
    }

    public Terrain terrain() {
        return environment.terrain();
    }

    public StatBroker broker() {
        return environment.broker();
    }

    public FlickerAndEerieSoundCounts effectCounts() {
        return environment.effectCounts();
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

    /** A hash of the whole state. It is equal for equal worlds, and quick enough to take on every tick. */
    public int fingerprint() {
        return hasher.hashOf(this::save);
    }

    private void save(SnapshotWriter out) {
        terrain().save(out);
        out.writeLong(random.state()).writeLong(tick).writeLong(lastId).writeEnum(outcome);
        broker().save(out);
        effectCounts().save(out);
        out.writeEach(roster.all(), World::saveWithParts);
        out.writeEach(items, Item::save);
        shots.save(out);
        machines.save(out);
        locks.save(out, this::numberOf);
        scriptOverrides.save(out);
    }

    private static void saveWithParts(Creature creature, SnapshotWriter out) {
        creature.save(out);
        saveIfAny(ActiveEnemySpells.MAPPER.get(creature), ActiveEnemySpells::save, out);
        saveIfAny(BossFight.MAPPER.get(creature), BossFight::save, out);
        saveIfAny(SentrySubscriptionComponent.MAPPER.get(creature), SentrySubscriptionComponent::save, out);
        out.writeBoolean(EnemyBrain.MAPPER.has(creature));
        saveIfAny(EnemyBrain.MAPPER.get(creature), EnemyBrain::save, out);
    }

    private static <T> void saveIfAny(@Nullable T part, BiConsumer<T, SnapshotWriter> save, SnapshotWriter out) {
        if (part != null) {
            save.accept(part, out);
        }
    }

    /** A creature's number is its id, from 1 up. An item's number is its index, from 0 down. */
    private int numberOf(LockCondition.Target target) {
        return target instanceof KillToUnlockTarget creatureTarget
                ? creatureTarget.creature().id()
                : -items.indexOf((Item) target);
    }

    private LockCondition.Target targetNumbered(int number) {
        return number > 0 ? new KillToUnlockTarget(roster.get(number)) : items.get(-number);
    }

    /** The new world announces to {@code events}; restoring itself announces nothing. */
    public static World restore(Snapshot snapshot, Subject<GameEvent> events) {
        return restore(new SnapshotReader(snapshot), events);
    }

    /** Converts a snapshot that was taken before its classes changed into one that {@link #restore} accepts. */
    public static Snapshot adapt(Snapshot older, ClassChangePolicy policy) {
        return restore(new SnapshotReader(older, policy), new Subject<>()).save();
    }

    private static World restore(SnapshotReader in, Subject<GameEvent> events) {
        World world = new World(Terrain.restore(in), in.readLong(), events);
        world.tick = in.readInt();
        world.lastId = in.readInt();
        world.outcome = in.readEnum(LevelOutcome.class);
        world.broker().restore(in);
        world.effectCounts().restore(in);
        in.readEach(MAX_ENTITIES, () -> {
            Creature creature = world.addCreature(Creature.restore(in, world.environment));
            ActiveEnemySpells.of(creature).ifPresent(activeSpells -> activeSpells.restore(in));
            BossFight.of(creature).ifPresent(bossFight -> bossFight.restore(in));
            SentrySubscriptionComponent.of(creature).ifPresent(sentry -> sentry.restore(in));
            if (in.readBoolean()) {
                creature.add(EnemyBrain.restore(in, creature.kind()));
            }
        });
        in.readEach(MAX_ENTITIES, () -> world.place(Item.restore(in)));
        world.shots.restore(in);
        world.install(LevelTrapsAndLifts.restore(in));
        world.locks.restore(in, world::targetNumbered);
        world.scriptOverrides.restore(in, LevelScript.class);
        in.requireEnd();
        return world;
    }
}
