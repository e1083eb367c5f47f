package patternkeep.lens.events;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import patternkeep.lens.instrument.MethodInfo;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.reflect.ReflectedClass;
import patternkeep.lens.reflect.ValueFormatter;
import patternkeep.rules.DesignPattern;

/** Which calls can be happenings, and who tells each. Types go by their simple names, and include their subtypes. */
final class EventDescriberRegistry {
    private static final Map<String, EventDescriber> BY_METHOD = Map.ofEntries(
            Map.entry("DamageChain.hit", CombatEventDescribers::hit),
            Map.entry("DamageChain.wear", CombatEventDescribers::shieldAdded),
            Map.entry("DamageChain.startPowerPlay", CombatEventDescribers::powerPlay),
            Map.entry("Combat.perish", CombatEventDescribers::fall),
            Map.entry("Stats.attack", CombatEventDescribers::statQuery),
            Map.entry("Stats.defense", CombatEventDescribers::statQuery),
            Map.entry("Broker.subscribe", CombatEventDescribers::modifierAdded),
            Map.entry("Trigger.fire", CombatEventDescribers::shot),
            Map.entry("Command.execute", CreatureEventDescribers::command),
            Map.entry("Fighter.*", CreatureEventDescribers::stanceChange),
            Map.entry("Brain.think", CreatureEventDescribers::enemyDecision),
            Map.entry("Subject.announce", CreatureEventDescribers::movement),
            Map.entry("Progress.levelUp", CreatureEventDescribers::upgrade),
            Map.entry("Progress.equip", CreatureEventDescribers::equip),
            Map.entry("Course.isWon", LevelEventDescribers::winOrLoss),
            Map.entry("Course.isLost", LevelEventDescribers::winOrLoss),
            Map.entry("World.save", LevelEventDescribers::checkpoint),
            Map.entry("Course.resume", LevelEventDescribers::restore));

    /** All that these types do is either told by a narrator above, or is the pulse of an idle tick. */
    private static final Set<String> KNOWN_TYPES = Set.of(
            "Course",
            "World",
            "Snapshot",
            "Creature",
            "Command",
            "Controls",
            "DamageChain",
            "Damageable",
            "Stats",
            "Broker",
            "Modifier",
            "StatQuery",
            "Fighter",
            "Stance",
            "Brain",
            "Behaviour",
            "Subject",
            "LightObserver",
            "SoundObserver",
            "SentryObserver",
            "Trigger",
            "FireMode",
            "Muzzle",
            "Arsenal",
            "WeaponWheel",
            "Weapon",
            "WeaponVisitor",
            "Progress");

    private static final EventDescriber UNKNOWN_CLASS = call -> nothing -> {
        PatternRole role = roleOf(call);
        String label =
                ValueFormatter.label(Objects.requireNonNull(call.receiver().value()));
        String text = label + " (" + role.name() + ") ran " + call.method();
        return EventDescription.of(EventImportance.NOTABLE, role.pattern(), text, call.involvedCreature());
    };

    private EventDescriberRegistry() {}

    static Optional<EventDescriber> find(ReflectedClass owner, MethodInfo method) {
        for (String type : owner.typeNames()) {
            EventDescriber describer = BY_METHOD.getOrDefault(type + "." + method.name(), BY_METHOD.get(type + ".*"));
            if (describer != null) {
                return Optional.of(describer);
            }
        }
        return isUnknownClass(owner, method) ? Optional.of(UNKNOWN_CLASS) : Optional.empty();
    }

    /** Whether it has a role that no narrator speaks for. The tools only drive the game, so theirs do not count. */
    static boolean isUnknownClass(ReflectedClass owner, MethodInfo method) {
        return owner.role().isPresent()
                && Collections.disjoint(owner.typeNames(), KNOWN_TYPES)
                && !method.owner().startsWith("patternkeep.tools.");
    }

    /** Combat alone is narrated without having a role. What it does is enter a damage chain. */
    static DesignPattern patternOf(CallContext call) {
        return call.receiver().isInstanceOf("Combat")
                ? DesignPattern.CHAIN_OF_RESPONSIBILITY
                : roleOf(call).pattern();
    }

    static PatternRole roleOf(CallContext call) {
        return ReflectedClass.of(Objects.requireNonNull(call.receiver().value()).getClass())
                .role()
                .orElseThrow();
    }
}
