package patternkeep.lens.reflect;

import static patternkeep.lens.reflect.ReflectedClass.inRules;

import java.util.List;
import java.util.stream.Stream;
import patternkeep.rules.behaviour.EnemyAttackTimer;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.commands.AimByKeyCommand;
import patternkeep.rules.commands.DuckCommand;
import patternkeep.rules.commands.FireCommand;
import patternkeep.rules.commands.JumpCommand;
import patternkeep.rules.commands.RunCommand;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.creatures.CreatureStats;
import patternkeep.rules.creatures.MovementComponent;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.FlatShield;
import patternkeep.rules.damage.GlassShield;
import patternkeep.rules.damage.Health;
import patternkeep.rules.damage.MirrorShield;
import patternkeep.rules.damage.Percent;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.effects.LightObserver;
import patternkeep.rules.effects.MovementObserverList;
import patternkeep.rules.effects.SentryObserver;
import patternkeep.rules.effects.SoundObserver;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.ParticipantsById;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.stances.Fighter;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.weapons.FanShot;
import patternkeep.rules.weapons.LockedFireMode;
import patternkeep.rules.weapons.RingShot;
import patternkeep.rules.weapons.SingleShot;
import patternkeep.rules.weapons.WeaponTrigger;
import patternkeep.rules.world.World;

/**
 * Every field of the rules that the lens reads by name. The lens cannot call getters: the objects that it reads come
 * from another class loader, and running their code could change them.
 */
public enum ReflectedFieldName {
    RUNNER_WORLD("world", LevelRunner.class),
    WORLD_TICK("tick", World.class),
    WORLD_ROSTER("roster", World.class),
    ROSTER_CREATURES("creatures", CreatureRoster.class),

    CREATURE_IDENTITY("identity", Creature.class),
    CREATURE_MOVEMENT("movement", Creature.class),
    IDENTITY_ID("id", inRules("creatures.IdentityComponent")),
    IDENTITY_KIND("kind", inRules("creatures.IdentityComponent")),
    IDENTITY_NAME("name", inRules("creatures.IdentityComponent")),
    FIGHTER_STANCE("stance", Fighter.class),
    PROGRESS_LEVEL("level", Progress.class),

    CHAIN_HEALTH("health", DamageChain.class),
    HEALTH_POINTS("points", Health.class),
    PERCENT_SHIELD_SHARE("share", PercentShield.class),
    MIRROR_SHIELD_SHARE("share", MirrorShield.class),
    FLAT_SHIELD_POINTS("points", FlatShield.class),
    GLASS_SHIELD_MAX_POINTS("maxPoints", GlassShield.class),
    PERCENT_VALUE("value", Percent.class),

    STATS_CREATURE("creature", CreatureStats.class),
    STATS_BASE_ATTACK("baseAttack", CreatureStats.class),
    STATS_BASE_DEFENSE("baseDefense", CreatureStats.class),

    TRIGGER_LAUNCHED_COUNT("launchedCount", WeaponTrigger.class),
    FIRE_MODE_NAME("name", SingleShot.class, FanShot.class, RingShot.class, LockedFireMode.class),
    COMMAND_HELD(
            "held", AimByKeyCommand.class, DuckCommand.class, FireCommand.class, JumpCommand.class, RunCommand.class),

    BRAIN_BEHAVIOUR("behaviour", EnemyBrain.class),
    BRAIN_OVERRIDES("overrides", EnemyBrain.class),
    BY_ID_ENTRIES("entries", ParticipantsById.class),
    BY_ID_PARTICIPANT("participant", ParticipantsById.Entry.class),
    BRAIN_ATTACK_TIMER("attackTimer", EnemyBrain.class),
    ATTACK_TIMER_WIND_UP_TICKS("windUpTicks", EnemyAttackTimer.class),

    MOVEMENT_OBSERVER_LIST("observers", MovementComponent.class),
    OBSERVER_LIST_SUBJECT("movement", MovementObserverList.class),
    SUBJECT_ENTRIES("entries", Subject.class),
    SUBJECT_ENTRY_OBSERVER("observer", inRules("effects.Subject$Entry")),
    OBSERVER_FIRED("fired", LightObserver.class, SoundObserver.class, SentryObserver.class);

    private final String fieldName;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<String> owners;

    ReflectedFieldName(String fieldName, Class<?>... owners) {
        this.fieldName = fieldName;
        this.owners = Stream.of(owners).map(Class::getName).toList();
    }

    public String fieldName() {
        return fieldName;
    }

    /** The binary names of the classes that have the field. */
    List<String> owners() {
        return owners;
    }

    /** Throws a {@link LinkageError} that names the class or the field, if the loader lacks one. */
    public void requireIn(ClassLoader loader) {
        owners.forEach(
                owner -> ReflectedClass.of(ReflectedClass.load(owner, loader)).field(fieldName));
    }
}
