package patternkeep.lens;

import static patternkeep.lens.reflect.ReflectedFieldName.OBSERVER_FIRED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import patternkeep.lens.reflect.LensValueFormatter;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.reflect.ReflectedClass;
import patternkeep.lens.reflect.ReflectedObject;
import patternkeep.registry.DefaultParticipantNames;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.Damageable;
import patternkeep.rules.damage.Health;
import patternkeep.rules.damage.HealthWrapper;
import patternkeep.rules.damage.PowerPlay;
import patternkeep.rules.damage.WornShield;
import patternkeep.rules.effects.MovementObserverList;
import patternkeep.rules.history.ParticipantsById;
import patternkeep.rules.stances.Stance;
import patternkeep.rules.stats.Modifier;
import patternkeep.rules.stats.StatBroker;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.FireSlot;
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
        List<PatternObject> chain,
        List<PatternObject> modifiers,
        List<PatternObject> observers,
        PatternObject stance,
        Optional<PatternObject> behaviour,
        Optional<String> weapon,
        Map<FireSlot, PatternObject> slots) {

    /**
     * One shield, modifier, observer, stance, behaviour or fire mode.
     *
     * @param id the id that removes it; empty if it cannot be removed, such as health
     * @param state a short text such as "79 of 100"; may be empty
     */
    public record PatternObject(OptionalInt id, String label, String state, String type, Optional<PatternRole> role) {}

    private static final OptionalInt NO_ID = OptionalInt.empty();

    public static CreaturePatternObjects of(World world, int id) {
        Creature creature = world.roster().get(id);
        Optional<CarriedWeapon> held = creature.arsenal().held();
        Map<FireSlot, PatternObject> slots = new TreeMap<>();
        held.ifPresent(carried -> {
            for (FireSlot slot : FireSlot.values()) {
                FireMode mode = slot == FireSlot.PRIMARY ? creature.arsenal().modeIn(slot) : carried.modeIn(slot);
                OptionalInt modeId =
                        slot == FireSlot.PRIMARY ? newestId(creature.arsenal().primaryOverrides()) : NO_ID;
                slots.put(slot, describe(mode, modeId, mode.name(), mode.isLocked() ? "locked" : ""));
            }
        });
        Stance stance = creature.fighter().stance();
        return new CreaturePatternObjects(
                chainOf(creature.chain()),
                modifiersOf(world.broker(), id),
                observersOf(creature.movementObservers()),
                describe(stance, NO_ID, stance.name(), ""),
                EnemyBrain.of(creature).map(CreaturePatternObjects::behaviourOf),
                held.map(carried -> carried.weapon().name()),
                Collections.unmodifiableMap(slots));
    }

    private static List<PatternObject> chainOf(DamageChain chain) {
        List<PatternObject> objects = new ArrayList<>();
        for (WornShield worn : chain.shields()) {

            objects.add(describeLink(worn.shield(), OptionalInt.of(worn.id()), ""));
        }
        if (chain.powerPlayTicks() > 0) {
            objects.add(describeLink(new PowerPlay(chain.wrappedHealth()), NO_ID, ""));
        }
        for (int i = chain.wrappers().size() - 1; i >= 0; i--) {
            ParticipantsById.Entry<HealthWrapper> wrapper = chain.wrappers().get(i);
            objects.add(describeLink(wrapper.participant(), OptionalInt.of(wrapper.id()), ""));
        }
        Health health = chain.health();
        objects.add(describeLink(health, NO_ID, health.points() + " of " + health.maxPoints()));
        return List.copyOf(objects);
    }

    private static PatternObject describeLink(Damageable link, OptionalInt id, String state) {
        return describe(link, id, LensValueFormatter.label(link), state);
    }

    private static List<PatternObject> modifiersOf(StatBroker broker, int creature) {
        List<PatternObject> objects = new ArrayList<>();
        for (StatBroker.Entry entry : broker.entries()) {
            if (entry.creature() == creature) {
                Modifier modifier = entry.modifier();
                String label = DefaultParticipantNames.idOf(modifier.getClass());
                objects.add(describe(modifier, OptionalInt.of(entry.id()), label, modifier.label()));
            }
        }
        return List.copyOf(objects);
    }

    private static List<PatternObject> observersOf(MovementObserverList observers) {
        List<PatternObject> objects = new ArrayList<>();
        for (MovementObserverList.Entry entry : observers.entries()) {
            ReflectedObject observer = new ReflectedObject(entry.observer());
            String state = observer.find(OBSERVER_FIRED)
                    .map(fired -> fired.asBoolean() ? "fired" : "waiting")
                    .orElse("");
            objects.add(describe(entry.observer(), OptionalInt.of(entry.id()), observer.asWords(), state));
        }
        return List.copyOf(objects);
    }

    private static PatternObject behaviourOf(EnemyBrain brain) {
        String label = DefaultParticipantNames.idOf(brain.behaviour().getClass());
        return describe(brain.behaviour(), newestId(brain.overrides()), label, brain.isWindingUp() ? "preparing" : "");
    }

    private static OptionalInt newestId(ParticipantsById<?> overrides) {
        return overrides.entries().stream().mapToInt(ParticipantsById.Entry::id).max();
    }

    private static PatternObject describe(Object object, OptionalInt id, String label, String state) {
        ReflectedClass reflected = ReflectedClass.ofObject(object);
        return new PatternObject(id, label, state, reflected.name(), reflected.role());
    }
}
