package patternkeep.lens.events;

import static patternkeep.lens.events.EventDescriber.event;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.instrument.MethodInfo;
import patternkeep.lens.reflect.LensValueFormatter;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.reflect.ReflectedClass;
import patternkeep.lens.reflect.ReflectedMethodName;
import patternkeep.rules.behaviour.Behaviour;
import patternkeep.rules.behaviour.EnemyBrain;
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
            ReflectedClass.inRules("weapons.WeaponIterator"),
            MovementObserver.class);

    /** These families' work may show in no other event. So a class from outside the game gets an event of its own. */
    private static final List<Class<?>> QUIET_FAMILIES =
            List.of(Behaviour.class, LevelScript.class, MovementObserver.class, WeaponVisitor.class);

    private static final EventDescriber UNKNOWN_CLASS = call -> nothing -> {
        PatternRole role = call.role();
        String label =
                LensValueFormatter.label(Objects.requireNonNull(call.receiver().value()));
        String text = label + " (" + role.name() + ") ran " + call.method();
        return event(EventImportance.NOTABLE, role.pattern(), text, call.involvedCreature());
    };

    private EventDescriberRegistry() {}

    static @Nullable EventDescriber find(ReflectedClass owner, MethodInfo method) {
        for (ReflectedMethodName known : ReflectedMethodName.values()) {
            if (known.matches(owner, method.name()) && describerOf(known) != null) {
                return describerOf(known);
            }
        }
        // Any method of a fighter can change its stance.
        if (owner.isSubtypeOf(Fighter.class)) {
            return CreatureEventDescribers::stanceChange;
        }
        return isUnknownClass(owner, method) ? UNKNOWN_CLASS : null;
    }

    private static @Nullable EventDescriber describerOf(ReflectedMethodName method) {
        return switch (method) {
            case CHAIN_HIT -> CombatEventDescribers::hit;
            case CHAIN_WEAR -> CombatEventDescribers::shieldAdded;
            case CHAIN_START_POWER_PLAY -> CombatEventDescribers::powerPlay;
            case COMBAT_KILL_BY_FALL -> CombatEventDescribers::fall;
            case STATS_ATTACK, STATS_DEFENSE -> CombatEventDescribers::statQuery;
            case BROKER_SUBSCRIBE -> CombatEventDescribers::modifierAdded;
            case TRIGGER_FIRE -> CombatEventDescribers::shot;
            case COMMAND_EXECUTE -> CreatureEventDescribers::command;
            case BRAIN_THINK -> CreatureEventDescribers::enemyDecision;
            case SUBJECT_ANNOUNCE -> CreatureEventDescribers::movement;
            case PROGRESS_LEVEL_UP -> CreatureEventDescribers::upgrade;
            case PROGRESS_EQUIP -> CreatureEventDescribers::equip;
            case SCRIPT_IS_WON, SCRIPT_IS_LOST -> LevelEventDescribers::winOrLoss;
            case WORLD_SAVE -> LevelEventDescribers::checkpoint;
            case RUNNER_RESUME -> LevelEventDescribers::restore;
            default -> null;
        };
    }

    /** Whether the class has a role but no describer. The console, the bot and the like only drive the game. */
    static boolean isUnknownClass(ReflectedClass owner, MethodInfo method) {
        boolean isOutside = !method.owner().startsWith("patternkeep.");
        if (owner.role().isEmpty() || (!isOutside && !method.owner().startsWith("patternkeep.rules."))) {
            return false;
        }
        return (isOutside && QUIET_FAMILIES.stream().anyMatch(owner::isSubtypeOf))
                || KNOWN_TYPES.stream().noneMatch(owner::isSubtypeOf);
    }
}
