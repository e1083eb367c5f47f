package patternkeep.script.runtime;

import java.util.ArrayList;
import java.util.List;
import patternkeep.registry.DefaultParticipantNames;
import patternkeep.registry.Participant;
import patternkeep.rules.HasTextId;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.HealthWrapper;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.WornShield;
import patternkeep.rules.effects.MovementObserverList;
import patternkeep.rules.history.ParticipantsById;
import patternkeep.rules.stats.StatBroker;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.world.World;

/**
 * A participant that a creature was given, and that can be removed again. It holds only ids, so it stays valid in a
 * restored world.
 *
 * @param bearer the id of the creature
 * @param description its kind in a word, such as {@code 30%}, {@code double-attack} or {@code light}
 */
public record CreatureAttachment(Type type, int id, int bearer, String description) {
    /** The families whose participants stay on a creature. */
    public enum Type implements HasTextId {
        SHIELD,
        MODIFIER,
        OBSERVER,
        WRAPPER,
        MODE,
        WEAPON,
        BEHAVIOUR,
        SCRIPT
    }

    static CreatureAttachment of(Type type, int id, int bearer, Participant participant) {
        String description = participant instanceof Shield shield
                ? shield.label()
                : DefaultParticipantNames.idOf(participant.getClass());
        return new CreatureAttachment(type, id, bearer, description);
    }

    /** The name that it has without a label, such as {@code modifier9}. */
    public String defaultName() {
        return type.id() + id;
    }

    /** Shields, observers and modifiers are each listed in the order in which they are called. */
    public static List<CreatureAttachment> allIn(World world) {
        List<CreatureAttachment> all = new ArrayList<>();
        forEachIn(world, (type, id, bearer, participant) -> all.add(of(type, id, bearer, participant)));
        return all;
    }

    /** The default names of the objects of one class. It calls none of their methods. */
    public static List<String> namesOf(Class<?> participantClass, World world) {
        List<String> names = new ArrayList<>();
        forEachIn(world, (type, id, bearer, participant) -> {
            if (participant.getClass() == participantClass) {
                names.add(new CreatureAttachment(type, id, bearer, "").defaultName());
            }
        });
        return names;
    }

    private interface Receiver {
        void accept(Type type, int id, int bearer, Participant participant);
    }

    private static void forEachIn(World world, Receiver receiver) {
        world.roster().all().forEach(creature -> forEachOn(creature, receiver));
        for (StatBroker.Entry entry : world.broker().entries()) {
            receiver.accept(Type.MODIFIER, entry.id(), entry.creature(), entry.modifier());
        }
        world.roster().player().ifPresent(player -> forEach(Type.SCRIPT, player, world.scriptOverrides(), receiver));
    }

    private static void forEachOn(Creature creature, Receiver receiver) {
        for (WornShield worn : creature.chain().shields()) {
            receiver.accept(Type.SHIELD, worn.id(), creature.id(), worn.shield());
        }
        for (ParticipantsById.Entry<HealthWrapper> wrapper : creature.chain().wrappers()) {
            receiver.accept(Type.WRAPPER, wrapper.id(), creature.id(), wrapper.participant());
        }
        for (MovementObserverList.Entry entry : creature.movementObservers().entries()) {
            receiver.accept(Type.OBSERVER, entry.id(), creature.id(), entry.observer());
        }
        for (CarriedWeapon carried : creature.arsenal()) {
            if (carried.id() != CarriedWeapon.NO_ID) {
                receiver.accept(Type.WEAPON, carried.id(), creature.id(), carried.weapon());
            }
        }
        forEach(Type.MODE, creature, creature.arsenal().primaryOverrides(), receiver);
        EnemyBrain.of(creature).ifPresent(brain -> forEach(Type.BEHAVIOUR, creature, brain.overrides(), receiver));
    }

    private static void forEach(Type type, Creature bearer, ParticipantsById<?> participants, Receiver receiver) {
        participants.entries().forEach(entry -> receiver.accept(type, entry.id(), bearer.id(), entry.participant()));
    }
}
