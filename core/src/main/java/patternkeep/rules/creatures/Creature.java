package patternkeep.rules.creatures;

import static patternkeep.rules.DesignPattern.COMMAND;

import com.badlogic.ashley.core.Entity;
import java.util.List;
import patternkeep.rules.ApiArguments;
import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.Health;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.MovementObserverList;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;
import patternkeep.rules.stances.Fighter;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.weapons.AimKey;
import patternkeep.rules.weapons.AimState;
import patternkeep.rules.weapons.Arsenal;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.PlasmaWeapon;
import patternkeep.rules.weapons.WeaponTrigger;

/** The player or an enemy: an Ashley entity with the components that every creature has. */
@Role(pattern = COMMAND, as = "receiver")
public final class Creature extends Entity implements GameCharacter {
    /** Where the weapon is held, as a share of the body's height. */
    private static final double SHOULDER_SHARE = 0.62;

    private final IdentityComponent identity;
    private final MovementComponent movement;
    private final HealthComponent healthComponent;
    private final CreatureStats stats;
    private final WeaponsAndAimComponent equipment = new WeaponsAndAimComponent();
    private final SharedCreatureServices environment;

    // Shortcuts into the components, for what every system needs.
    private final CreatureKind kind;
    private final Fighter fighter;
    private final Body body;
    private final Health health;

    private Creature(
            IdentityComponent identity,
            Body body,
            HealthComponent healthComponent,
            CreatureStats stats,
            SharedCreatureServices environment) {
        this.kind = identity.kind();
        this.body = body;
        this.health = healthComponent.chain().health();
        this.identity = identity;
        this.healthComponent = healthComponent;
        this.stats = stats;
        this.environment = environment;
        this.fighter = new Fighter(body, kind.height(), kind.topSpeed(), environment.collisions(), this::announce);
        this.movement = new MovementComponent(fighter, new MovementObserverList(this));
        List.of(identity, movement, healthComponent, stats, equipment).forEach(this::add);
    }

    public static Creature create(int id, CreatureSpec spec, SharedCreatureServices environment) {
        Creature creature = new Creature(
                new IdentityComponent(id, spec.kind(), spec.name()),
                spec.kind().bodyAt(spec.x(), spec.y()),
                new HealthComponent(new DamageChain(new Health(spec.health())), 0),
                new CreatureStats(id, spec.attack(), spec.defense(), environment.broker()),
                environment);
        creature.armUnarmedPlayer();
        return creature;
    }

    /** A player always has a weapon. */
    private void armUnarmedPlayer() {
        if (kind == CreatureKind.PLAYER && arsenal().held().isEmpty()) {
            progress().equip(new PlasmaWeapon());
        }
    }

    public void dropWeapon(int weaponId) {
        arsenal().drop(weaponId);
        armUnarmedPlayer();
    }

    /** A player with this body that is in no world. The bot tries out moves with it. */
    public static Creature detachedPlayer(Body body, SharedCreatureServices environment) {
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

    @Override
    public int health() {
        return health.points();
    }

    @Override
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
        return aim().degrees(facing(), fighter.locomotion().heading());
    }

    public double shoulderY() {
        return shoulderOf(body());
    }

    public static double shoulderOf(Body body) {
        return body.y() + body.height() * SHOULDER_SHARE;
    }

    /** Moves it at once, and notifies its observers. */
    public void moveBy(double dx, double dy) {
        body().placeAt(body().x() + dx, body().y() + dy);
        movementObservers().announceMove();
    }

    /** Comes back to life with full health. */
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

    @Override
    public double x() {
        return body.x();
    }

    @Override
    public double y() {
        return body.y();
    }

    @Override
    public int facing() {
        return fighter.locomotion().facing();
    }

    @Override
    public void heal(int points) {
        if (alive() && points > 0) {
            health.heal(points);
        }
    }

    @Override
    public void addPoints(long points) {
        progress().addPoints(points);
    }

    @Override
    public void announce(EffectCue cue) {
        ApiArguments.requireNonNull(cue, "the effect");
        environment.effectCounts().count(cue);
        environment.events().announce(new GameEvent.Cued(cue, id(), body.x(), body.y()));
    }

    @Override
    public void run(int side, boolean held) {
        fighter.locomotion().hold(side, held);
    }

    @Override
    public void jump() {
        fighter.jump();
    }

    @Override
    public void endJump() {
        fighter.endJump();
    }

    @Override
    public void duck() {
        fighter.duck();
    }

    @Override
    public void standUp() {
        fighter.standUp();
    }

    @Override
    public void dive() {
        fighter.dive();
    }

    @Override
    public void push(double speedX, double speedY) {
        fighter.knockBack(speedX, speedY);
    }

    @Override
    public void pullTrigger(FireSlot slot) {
        trigger().pull(slot);
        // A locked mode fires nothing, so this is the player's only sign that the button worked.
        if (arsenal().modeIn(slot).isLocked()) {
            announce(EffectCue.LOCKED);
        }
    }

    @Override
    public void releaseTrigger(FireSlot slot) {
        trigger().release(slot);
    }

    @Override
    public void aimAt(int degrees) {
        aim().pointAt(degrees);
    }

    @Override
    public void aimAhead() {
        aim().lookAhead();
    }

    @Override
    public void setAimKeyHeld(AimKey key, boolean held) {
        ApiArguments.requireNonNull(key, "the key");
        aim().setKeyHeld(key, held);
    }

    @Override
    public void releaseAllButtons() {
        fighter.releaseAllButtons();
        trigger().releaseAll();
        aim().releaseAll();
    }

    @Override
    public void cycleWeapon(int step) {
        arsenal().cycle(step);
    }

    @Override
    public void swapModes() {
        arsenal().held().ifPresent(CarriedWeapon::swapModes);
    }

    @Override
    public void assignMode(String weapon, FireSlot slot, String mode) {
        arsenal().find(weapon).ifPresent(carried -> carried.assign(slot, mode));
    }

    @Override
    public void levelUp() {
        progress().levelUp();
    }

    @Override
    public void takeBoon(Boon boon) {
        ApiArguments.requireNonNull(boon, "the boon");
        progress().takeBoon(boon);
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

    public static Creature restore(SnapshotReader in, SharedCreatureServices environment) {
        IdentityComponent identity =
                new IdentityComponent(in.readInt(), in.readEnum(CreatureKind.class), in.readString());
        Body body = Body.restore(in);
        HealthComponent healthComponent = new HealthComponent(DamageChain.restore(in), in.readInt());
        CreatureStats stats = new CreatureStats(identity.id(), in.readInt(), in.readInt(), environment.broker());
        Creature creature = new Creature(identity, body, healthComponent, stats, environment);
        creature.fighter().restore(in);
        creature.movementObservers().restore(in);
        creature.equipment.restore(in);
        return creature;
    }
}
