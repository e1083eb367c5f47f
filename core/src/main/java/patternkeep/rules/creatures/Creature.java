package patternkeep.rules.creatures;

import static patternkeep.rules.DesignPattern.COMMAND;

import com.badlogic.ashley.core.Entity;
import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.Health;
import patternkeep.rules.effects.EffectCue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.MovementObserverList;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;
import patternkeep.rules.stances.Fighter;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.weapons.AimState;
import patternkeep.rules.weapons.Arsenal;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.rules.weapons.WeaponTrigger;

/** An entity with the components that every creature has, and short ways to reach them. */
@Role(pattern = COMMAND, as = "receiver")
public final class Creature extends Entity {
    /** Where the weapon is held, as a share of the body's height. */
    private static final double SHOULDER = 0.62;

    private final IdentityComponent identity;
    private final MovementComponent movement;
    private final HealthComponent healthComponent;
    private final CreatureStats stats;
    private final EquipmentComponent equipment = new EquipmentComponent();
    private final Subject<GameEvent> events;

    // Every system asks for these. In a crowd, each object on the way to them would be a miss of the processor's cache.
    private final CreatureKind kind;
    private final Fighter fighter;
    private final Body body;
    private final Health health;

    private Creature(
            IdentityComponent identity,
            Body body,
            HealthComponent healthComponent,
            CreatureStats stats,
            CreatureEnvironment environment) {
        this.kind = identity.kind();
        this.body = body;
        this.health = healthComponent.chain().health();
        this.identity = identity;
        this.healthComponent = healthComponent;
        this.stats = stats;
        this.events = environment.events();
        this.fighter = new Fighter(body, kind.height(), kind.topSpeed(), environment.collisions(), this::announce);
        this.movement = new MovementComponent(
                fighter, new MovementObserverList(identity.id(), body, environment.effectCounts()));
        List.of(identity, movement, healthComponent, stats, equipment).forEach(this::add);
    }

    public static Creature create(int id, CreatureSpec creatureSpec, CreatureEnvironment environment) {
        Creature creature = new Creature(
                new IdentityComponent(id, creatureSpec.kind(), creatureSpec.name()),
                creatureSpec.kind().bodyAt(creatureSpec.x(), creatureSpec.y()),
                new HealthComponent(new DamageChain(new Health(creatureSpec.health())), 0),
                new CreatureStats(id, creatureSpec.attack(), creatureSpec.defense(), environment.broker()),
                environment);
        if (creatureSpec.kind() == CreatureKind.PLAYER) {
            creature.progress().equip(WeaponKind.PLASMA);
        }
        return creature;
    }

    /** A bare fighter in this body, which belongs to no world. */
    public static Creature detachedPlayer(Body body, CreatureEnvironment environment) {
        return new Creature(
                new IdentityComponent(0, CreatureKind.PLAYER, ""),
                body,
                new HealthComponent(new DamageChain(new Health(1)), 0),
                new CreatureStats(0, 0, 0, environment.broker()),
                environment);
    }

    public int id() {
        return identity.id();
    }

    public CreatureKind kind() {
        return kind;
    }

    public String name() {
        return identity.name();
    }

    public Fighter fighter() {
        return fighter;
    }

    public Body body() {
        return body;
    }

    public MovementObserverList movementObservers() {
        return movement.observers();
    }

    public HealthComponent healthComponent() {
        return healthComponent;
    }

    public DamageChain chain() {
        return healthComponent.chain();
    }

    public int health() {
        return health.points();
    }

    public boolean alive() {
        return health() > 0;
    }

    public CreatureStats stats() {
        return stats;
    }

    public Progress progress() {
        return equipment.progress();
    }

    public Arsenal arsenal() {
        return progress().arsenal();
    }

    public WeaponTrigger trigger() {
        return equipment.trigger();
    }

    public AimState aim() {
        return equipment.aim();
    }

    public int aimDegrees() {
        return aim().degrees(
                        fighter().locomotion().facing(), fighter().locomotion().heading());
    }

    public double shoulderY() {
        return shoulderOf(body());
    }

    public static double shoulderOf(Body body) {
        return body.y() + body.height() * SHOULDER;
    }

    /** Moves it at once, and lets its observers know. */
    public void moveBy(double dx, double dy) {
        body().placeAt(body().x() + dx, body().y() + dy);
        movementObservers().announceMove();
    }

    /** Comes back to life, whole. */
    public void revive() {
        chain().health().heal(chain().health().maxPoints());
        if (kind() != CreatureKind.BELL) {
            announce(EffectCue.RISE);
        }
    }

    /** Loses all its health, with no hit and no sound. */
    public void dropHealthToZero() {
        chain().health().absorb(health());
    }

    /** A locked mode fires nothing, so the pull itself is answered. */
    public void pullTrigger(FireSlot slot) {
        trigger().pull(slot);
        if (arsenal().modeIn(slot).isLocked()) {
            announce(EffectCue.LOCKED);
        }
    }

    /** Releases every button that it holds. */
    public void releaseAllButtons() {
        fighter().releaseAllButtons();
        trigger().releaseAll();
        aim().releaseAll();
    }

    public void announce(EffectCue cue) {
        events.announce(new GameEvent.Cued(cue, id(), body().x(), body().y()));
    }

    public void save(SnapshotWriter out) {
        out.writeLong(id()).writeEnum(kind()).writeString(name());
        body().save(out);
        chain().save(out);
        out.writeLong(healthComponent.mercyTicks())
                .writeLong(stats.baseAttack())
                .writeLong(stats.baseDefense());
        fighter().save(out);
        movementObservers().save(out);
        equipment.save(out);
    }

    public static Creature restore(SnapshotReader in, CreatureEnvironment environment) {
        IdentityComponent identity =
                new IdentityComponent(in.readInt(), in.readEnum(CreatureKind.class), in.readString());
        Body body = Body.restore(in);
        HealthComponent vitals = new HealthComponent(DamageChain.restore(in), in.readInt());
        CreatureStats stats = new CreatureStats(identity.id(), in.readInt(), in.readInt(), environment.broker());
        Creature creature = new Creature(identity, body, vitals, stats, environment);
        creature.fighter().restore(in);
        creature.movementObservers().restore(in);
        creature.equipment.restore(in);
        return creature;
    }
}
