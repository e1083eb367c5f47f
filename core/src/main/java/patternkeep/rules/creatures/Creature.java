package patternkeep.rules.creatures;

import static patternkeep.rules.DesignPattern.COMMAND;

import com.badlogic.ashley.core.Entity;
import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.Health;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.effects.Watchers;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;
import patternkeep.rules.stances.Fighter;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.weapons.Arsenal;
import patternkeep.rules.weapons.Sights;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.weapons.Trigger;
import patternkeep.rules.weapons.WeaponKind;

/** An entity with the components that every creature has, and short ways to reach them. */
@Role(pattern = COMMAND, as = "receiver")
public final class Creature extends Entity {
    /** Where the weapon is held, as a share of the body's height. */
    private static final double SHOULDER = 0.62;

    private final Identity identity;
    private final Figure figure;
    private final Vitals vitals;
    private final Stats stats;
    private final Gear gear = new Gear();
    private final Subject<GameEvent> events;

    // Every system asks for these. In a crowd, each object on the way to them would be a miss of the processor's cache.
    private final Kind kind;
    private final Fighter fighter;
    private final Body body;
    private final Health health;

    private Creature(Identity identity, Body body, Vitals vitals, Stats stats, Surroundings around) {
        this.kind = identity.kind();
        this.body = body;
        this.health = vitals.chain().health();
        this.identity = identity;
        this.vitals = vitals;
        this.stats = stats;
        this.events = around.events();
        this.fighter = new Fighter(body, kind.height(), kind.topSpeed(), around.collisions(), this::announce);
        this.figure = new Figure(fighter, new Watchers(identity.id(), body, around.ambience()));
        List.of(identity, figure, vitals, stats, gear).forEach(this::add);
    }

    public static Creature enlist(int id, Recruit recruit, Surroundings around) {
        Creature creature = new Creature(
                new Identity(id, recruit.kind(), recruit.name()),
                recruit.kind().bodyAt(recruit.x(), recruit.y()),
                new Vitals(new DamageChain(new Health(recruit.health())), 0),
                new Stats(id, recruit.attack(), recruit.defense(), around.broker()),
                around);
        if (recruit.kind() == Kind.PLAYER) {
            creature.progress().equip(WeaponKind.PLASMA);
        }
        return creature;
    }

    /** A bare fighter in this body, which belongs to no world. */
    public static Creature standIn(Body body, Surroundings around) {
        return new Creature(
                new Identity(0, Kind.PLAYER, ""),
                body,
                new Vitals(new DamageChain(new Health(1)), 0),
                new Stats(0, 0, 0, around.broker()),
                around);
    }

    public int id() {
        return identity.id();
    }

    public Kind kind() {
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

    public Watchers watchers() {
        return figure.watchers();
    }

    public Vitals vitals() {
        return vitals;
    }

    public DamageChain chain() {
        return vitals.chain();
    }

    public int health() {
        return health.points();
    }

    public boolean alive() {
        return health() > 0;
    }

    public Stats stats() {
        return stats;
    }

    public Progress progress() {
        return gear.progress();
    }

    public Arsenal arsenal() {
        return progress().arsenal();
    }

    public Trigger trigger() {
        return gear.trigger();
    }

    public Sights sights() {
        return gear.sights();
    }

    public int aimDegrees() {
        return sights().degrees(fighter().legs().facing(), fighter().legs().heading());
    }

    public double shoulderY() {
        return shoulderOf(body());
    }

    public static double shoulderOf(Body body) {
        return body.y() + body.height() * SHOULDER;
    }

    /** Moves it at once, and lets its observers know. */
    public void shift(double dx, double dy) {
        body().placeAt(body().x() + dx, body().y() + dy);
        watchers().announceMove();
    }

    /** Comes back to life, whole. */
    public void rise() {
        chain().health().heal(chain().health().full());
        if (kind() != Kind.BELL) {
            announce(Cue.RISE);
        }
    }

    /** Loses all its health, with no hit and no sound. */
    public void fall() {
        chain().health().absorb(health());
    }

    /** A locked mode fires nothing, so the pull itself is answered. */
    public void pullTrigger(Slot slot) {
        trigger().pull(slot);
        if (arsenal().modeIn(slot).isLocked()) {
            announce(Cue.LOCKED);
        }
    }

    /** Releases every button that it holds. */
    public void letGo() {
        fighter().letGo();
        trigger().releaseAll();
        sights().releaseAll();
    }

    public void announce(Cue cue) {
        events.announce(new GameEvent.Cued(cue, id(), body().x(), body().y()));
    }

    public void save(SnapshotWriter out) {
        out.whole(id()).choice(kind()).text(name());
        body().save(out);
        chain().save(out);
        out.whole(vitals.mercyTicks()).whole(stats.baseAttack()).whole(stats.baseDefense());
        fighter().save(out);
        watchers().save(out);
        gear.save(out);
    }

    public static Creature restore(SnapshotReader in, Surroundings around) {
        Identity identity = new Identity(in.whole(), in.choice(Kind.class), in.text());
        Body body = Body.restore(in);
        Vitals vitals = new Vitals(DamageChain.restore(in), in.whole());
        Stats stats = new Stats(identity.id(), in.whole(), in.whole(), around.broker());
        Creature creature = new Creature(identity, body, vitals, stats, around);
        creature.fighter().restore(in);
        creature.watchers().restore(in);
        creature.gear.restore(in);
        return creature;
    }
}
