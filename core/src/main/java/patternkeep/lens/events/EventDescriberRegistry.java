package patternkeep.lens.events;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import patternkeep.lens.instrument.MethodInfo;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.reflect.ReflectedClass;
import patternkeep.lens.reflect.ReflectedClassName;
import patternkeep.lens.reflect.ReflectedMethodName;
import patternkeep.lens.reflect.ValueFormatter;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.behaviour.Behaviour;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureStats;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.Damageable;
import patternkeep.rules.effects.MovementObserver;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.levelscripts.LevelScript;
import patternkeep.rules.stances.Fighter;
import patternkeep.rules.stances.Stance;
import patternkeep.rules.stats.Modifier;
import patternkeep.rules.stats.StatBroker;
import patternkeep.rules.stats.StatQuery;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.weapons.Arsenal;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Muzzle;
import patternkeep.rules.weapons.Weapon;
import patternkeep.rules.weapons.WeaponTrigger;
import patternkeep.rules.weapons.WeaponVisitor;
import patternkeep.rules.world.World;

/** Says which methods can start an event, and which describer belongs to each. */
final class EventDescriberRegistry {
    private static final Map<ReflectedMethodName, EventDescriber> BY_METHOD = Map.ofEntries(
            Map.entry(ReflectedMethodName.CHAIN_HIT, CombatEventDescribers::hit),
            Map.entry(ReflectedMethodName.CHAIN_WEAR, CombatEventDescribers::shieldAdded),
            Map.entry(ReflectedMethodName.CHAIN_START_POWER_PLAY, CombatEventDescribers::powerPlay),
            Map.entry(ReflectedMethodName.COMBAT_KILL_BY_FALL, CombatEventDescribers::fall),
            Map.entry(ReflectedMethodName.STATS_ATTACK, CombatEventDescribers::statQuery),
            Map.entry(ReflectedMethodName.STATS_DEFENSE, CombatEventDescribers::statQuery),
            Map.entry(ReflectedMethodName.BROKER_SUBSCRIBE, CombatEventDescribers::modifierAdded),
            Map.entry(ReflectedMethodName.TRIGGER_FIRE, CombatEventDescribers::shot),
            Map.entry(ReflectedMethodName.COMMAND_EXECUTE, CreatureEventDescribers::command),
            Map.entry(ReflectedMethodName.BRAIN_THINK, CreatureEventDescribers::enemyDecision),
            Map.entry(ReflectedMethodName.SUBJECT_ANNOUNCE, CreatureEventDescribers::movement),
            Map.entry(ReflectedMethodName.PROGRESS_LEVEL_UP, CreatureEventDescribers::upgrade),
            Map.entry(ReflectedMethodName.PROGRESS_EQUIP, CreatureEventDescribers::equip),
            Map.entry(ReflectedMethodName.SCRIPT_IS_WON, LevelEventDescribers::winOrLoss),
            Map.entry(ReflectedMethodName.SCRIPT_IS_LOST, LevelEventDescribers::winOrLoss),
            Map.entry(ReflectedMethodName.WORLD_SAVE, LevelEventDescribers::checkpoint),
            Map.entry(ReflectedMethodName.RUNNER_RESUME, LevelEventDescribers::restore));

    /** A call to one of these types is either part of an event above, or routine work of every tick. */
    private static final List<Class<?>> KNOWN_TYPES = List.of(
            LevelRunner.class,
            LevelScript.class,
            World.class,
            Snapshot.class,
            Creature.class,
            Command.class,
            DamageChain.class,
            Damageable.class,
            CreatureStats.class,
            StatBroker.class,
            Modifier.class,
            StatQuery.class,
            Fighter.class,
            Stance.class,
            EnemyBrain.class,
            Behaviour.class,
            Subject.class,
            WeaponTrigger.class,
            FireMode.class,
            Muzzle.class,
            Arsenal.class,
            Weapon.class,
            WeaponVisitor.class,
            Progress.class,
            ReflectedClassName.WEAPON_ITERATOR.type(),
            MovementObserver.class);

    /** These families' work may show in no other event. So a class from outside the game gets an event of its own. */
    private static final List<Class<?>> QUIET_FAMILIES =
            List.of(Behaviour.class, LevelScript.class, MovementObserver.class, WeaponVisitor.class);

    private static final EventDescriber UNKNOWN_CLASS = call -> nothing -> {
        PatternRole role = roleOf(call);
        String label =
                ValueFormatter.label(Objects.requireNonNull(call.receiver().value()));
        String text = label + " (" + role.name() + ") ran " + call.method();
        return EventDescription.of(EventImportance.NOTABLE, role.pattern(), text, call.involvedCreature());
    };

    private EventDescriberRegistry() {}

    static Optional<EventDescriber> find(ReflectedClass owner, MethodInfo method) {
        for (ReflectedMethodName known : ReflectedMethodName.values()) {
            if (BY_METHOD.containsKey(known) && known.matches(owner, method.name())) {
                return Optional.ofNullable(BY_METHOD.get(known));
            }
        }
        // Any method of a fighter can change its stance.
        if (owner.isSubtypeOf(Fighter.class)) {
            return Optional.of(CreatureEventDescribers::stanceChange);
        }
        return isUnknownClass(owner, method) ? Optional.of(UNKNOWN_CLASS) : Optional.empty();
    }

    /** Whether the class has a role but no describer. The console, the bot and the like only drive the game. */
    static boolean isUnknownClass(ReflectedClass owner, MethodInfo method) {
        boolean drivesTheGame =
                method.owner().startsWith("patternkeep.") && !method.owner().startsWith("patternkeep.rules.");
        boolean quietOutsider = !method.owner().startsWith("patternkeep.")
                && QUIET_FAMILIES.stream().anyMatch(owner::isSubtypeOf);
        return owner.role().isPresent()
                && !drivesTheGame
                && (quietOutsider || KNOWN_TYPES.stream().noneMatch(owner::isSubtypeOf));
    }

    /** {@code Combat} is the only class with a describer but no role. Its events go through a damage chain. */
    static DesignPattern patternOf(CallContext call) {
        return call.receiver().isInstanceOf(Combat.class)
                ? DesignPattern.CHAIN_OF_RESPONSIBILITY
                : roleOf(call).pattern();
    }

    static PatternRole roleOf(CallContext call) {
        return ReflectedClass.of(Objects.requireNonNull(call.receiver().value()).getClass())
                .role()
                .orElseThrow();
    }
}
