package patternkeep.lens;

import static patternkeep.lens.reflect.ReflectedFieldName.BRAIN_BEHAVIOUR;
import static patternkeep.lens.reflect.ReflectedFieldName.CHAIN_HEAD;
import static patternkeep.lens.reflect.ReflectedFieldName.OBSERVER_FIRED;
import static patternkeep.lens.reflect.ReflectedFieldName.OBSERVER_LIST_WATCHES;
import static patternkeep.lens.reflect.ReflectedFieldName.WATCH_ID;
import static patternkeep.lens.reflect.ReflectedFieldName.WATCH_OBSERVER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.reflect.ReflectedClass;
import patternkeep.lens.reflect.ReflectedObject;
import patternkeep.lens.reflect.ValueFormatter;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.Damageable;
import patternkeep.rules.damage.Health;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.effects.MovementObserverList;
import patternkeep.rules.stances.Stance;
import patternkeep.rules.stats.Modifier;
import patternkeep.rules.stats.StatBroker;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.rules.world.World;

/**
 * A list of one creature's pattern objects, as plain data for the what-if screen.
 *
 * @param chain in the order in which a hit passes through them, ending with health
 * @param modifiers in the order in which they are applied
 * @param observers in the order in which they are notified
 * @param behaviour empty if the creature is not controlled by an {@code EnemyBrain}
 * @param weapon the weapon in its hand
 */
public record CreaturePatternObjects(
        int creature,
        String name,
        List<PatternObject> chain,
        List<PatternObject> modifiers,
        List<PatternObject> observers,
        PatternObject stance,
        Optional<PatternObject> behaviour,
        Optional<WeaponKind> weapon,
        Map<FireSlot, PatternObject> slots) {

    /**
     * One shield, modifier, observer, stance, behaviour or fire mode.
     *
     * @param id the id that removes it; empty if it cannot be removed, such as health
     * @param state a short text such as "79 of 100"; may be empty
     */
    public record PatternObject(OptionalInt id, String label, String state, String type, Optional<PatternRole> role) {}

    public static CreaturePatternObjects of(World world, int id) {
        Creature creature = world.roster().get(id);
        Map<FireSlot, PatternObject> slots = new TreeMap<>();
        creature.arsenal().held().ifPresent(carriedWeapon -> {
            for (FireSlot slot : FireSlot.values()) {
                FireMode mode = carriedWeapon.modeIn(slot);
                slots.put(slot, describe(mode, OptionalInt.empty(), mode.name(), mode.isLocked() ? "locked" : ""));
            }
        });
        Stance stance = creature.fighter().stance();
        return new CreaturePatternObjects(
                id,
                creature.name(),
                chainOf(creature.chain()),
                modifiersOf(world.broker(), id),
                observersOf(creature.movementObservers()),
                describe(stance, OptionalInt.empty(), stance.name(), ""),
                EnemyBrain.of(creature).map(CreaturePatternObjects::behaviourOf),
                creature.arsenal()
                        .held()
                        .map(carriedWeapon -> carriedWeapon.weapon().kind()),
                Collections.unmodifiableMap(slots));
    }

    /** Follows the real links, so the order is the one that a hit takes. */
    private static List<PatternObject> chainOf(DamageChain chain) {
        List<PatternObject> objects = new ArrayList<>();
        Object link = new ReflectedObject(chain).get(CHAIN_HEAD).value();
        while (link != null) {
            OptionalInt id = link instanceof Shield shield ? OptionalInt.of(shield.id()) : OptionalInt.empty();
            objects.add(describe(link, id, ValueFormatter.label(link), stateOf(link)));
            link = new ReflectedObject(link)
                    .fields().values().stream()
                            .map(ReflectedObject::value)
                            .filter(Damageable.class::isInstance)
                            .findFirst()
                            .orElse(null);
        }
        return List.copyOf(objects);
    }

    private static String stateOf(Object link) {
        if (link instanceof Health health) {
            return health.points() + " of " + health.maxPoints();
        }
        return link instanceof Shield shield && shield.lastAbsorbed() > 0 ? "last kept " + shield.lastAbsorbed() : "";
    }

    private static List<PatternObject> modifiersOf(StatBroker broker, int creature) {
        List<PatternObject> objects = new ArrayList<>();
        for (StatBroker.Entry entry : broker.entries()) {
            if (entry.creature() == creature) {
                Modifier modifier = entry.modifier();
                objects.add(describe(modifier, OptionalInt.of(entry.id()), modifier.name(), modifier.label()));
            }
        }
        return List.copyOf(objects);
    }

    private static List<PatternObject> observersOf(MovementObserverList observers) {
        List<PatternObject> objects = new ArrayList<>();
        for (ReflectedObject watch :
                new ReflectedObject(observers).get(OBSERVER_LIST_WATCHES).items()) {
            ReflectedObject observer = watch.get(WATCH_OBSERVER);
            String state = observer.get(OBSERVER_FIRED).asBoolean() ? "fired" : "waiting";
            OptionalInt id = OptionalInt.of((int) watch.get(WATCH_ID).asLong());
            objects.add(describe(observer.value(), id, observer.asWords(), state));
        }
        return List.copyOf(objects);
    }

    private static PatternObject behaviourOf(EnemyBrain brain) {
        Object behaviour = new ReflectedObject(brain).get(BRAIN_BEHAVIOUR).value();
        return describe(behaviour, OptionalInt.empty(), brain.tactic().id(), brain.isWindingUp() ? "winding up" : "");
    }

    private static PatternObject describe(@Nullable Object object, OptionalInt id, String label, String state) {
        ReflectedClass reflected =
                ReflectedClass.of(Objects.requireNonNull(object).getClass());
        return new PatternObject(id, label, state, reflected.name(), reflected.role());
    }
}
