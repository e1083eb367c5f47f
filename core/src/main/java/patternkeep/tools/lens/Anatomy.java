package patternkeep.tools.lens;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.Damageable;
import patternkeep.rules.damage.Health;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.effects.Watchers;
import patternkeep.rules.stances.Stance;
import patternkeep.rules.stats.Broker;
import patternkeep.rules.stats.Modifier;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.rules.world.World;
import patternkeep.tools.lens.values.Looks;
import patternkeep.tools.lens.values.Part;
import patternkeep.tools.lens.values.Peek;
import patternkeep.tools.lens.values.Shape;

/**
 * The pattern objects that make up a creature, as plain data. The ids are those by which the rules remove them.
 *
 * @param chain in the order in which a hit meets them, ending with health
 * @param modifiers in the order in which they answer
 * @param observers in the order in which they hear
 * @param behaviour empty if it has no brain
 * @param weapon the one that it holds
 */
public record Anatomy(
        int creature,
        String name,
        List<Piece> chain,
        List<Piece> modifiers,
        List<Piece> observers,
        Piece stance,
        Optional<Piece> behaviour,
        Optional<WeaponKind> weapon,
        Map<Slot, Piece> slots) {

    /**
     * One object.
     *
     * @param id empty for what cannot be removed, such as health
     * @param state a few words on how it stands, such as "79 of 100"; may be empty
     */
    public record Piece(OptionalInt id, String label, String state, String type, Optional<Part> part) {}

    public static Anatomy of(World world, int id) {
        Creature creature = world.roster().get(id);
        Map<Slot, Piece> slots = new TreeMap<>();
        creature.arsenal().held().ifPresent(holster -> {
            for (Slot slot : Slot.values()) {
                FireMode mode = holster.modeIn(slot);
                slots.put(slot, piece(mode, OptionalInt.empty(), mode.name(), mode.isLocked() ? "locked" : ""));
            }
        });
        Stance stance = creature.fighter().stance();
        return new Anatomy(
                id,
                creature.name(),
                chainOf(creature.chain()),
                modifiersOf(world.broker(), id),
                observersOf(creature.watchers()),
                piece(stance, OptionalInt.empty(), stance.name(), ""),
                Brain.of(creature).map(Anatomy::behaviourOf),
                creature.arsenal().held().map(holster -> holster.weapon().kind()),
                Collections.unmodifiableMap(slots));
    }

    /** Follows the links themselves, so it shows the order that a hit would really take. */
    private static List<Piece> chainOf(DamageChain chain) {
        List<Piece> pieces = new ArrayList<>();
        Object link = new Peek(chain).get("head").value();
        while (link != null) {
            OptionalInt id = link instanceof Shield shield ? OptionalInt.of(shield.id()) : OptionalInt.empty();
            pieces.add(piece(link, id, Looks.label(link), stateOf(link)));
            link = new Peek(link)
                    .fields().values().stream()
                            .map(Peek::value)
                            .filter(Damageable.class::isInstance)
                            .findFirst()
                            .orElse(null);
        }
        return List.copyOf(pieces);
    }

    private static String stateOf(Object link) {
        if (link instanceof Health health) {
            return health.points() + " of " + health.full();
        }
        return link instanceof Shield shield && shield.lastKept() > 0 ? "last kept " + shield.lastKept() : "";
    }

    private static List<Piece> modifiersOf(Broker broker, int creature) {
        List<Piece> pieces = new ArrayList<>();
        for (Peek entry : new Peek(broker).get("byId").items()) {
            if (entry.get("creature").whole() == creature
                    && entry.get("modifier").value() instanceof Modifier modifier) {
                pieces.add(piece(modifier, idOf(entry), modifier.name(), modifier.label()));
            }
        }
        return List.copyOf(pieces);
    }

    private static List<Piece> observersOf(Watchers watchers) {
        List<Piece> pieces = new ArrayList<>();
        for (Peek watch : new Peek(watchers).get("watches").items()) {
            Peek observer = watch.get("observer");
            String state = observer.get("fired").flag() ? "fired" : "waiting";
            pieces.add(piece(observer.value(), idOf(watch), observer.words(), state));
        }
        return List.copyOf(pieces);
    }

    private static Piece behaviourOf(Brain brain) {
        Object behaviour = new Peek(brain).get("behaviour").value();
        return piece(behaviour, OptionalInt.empty(), brain.tactic().id(), brain.isWindingUp() ? "winding up" : "");
    }

    private static OptionalInt idOf(Peek holder) {
        return OptionalInt.of((int) holder.get("id").whole());
    }

    private static Piece piece(@Nullable Object object, OptionalInt id, String label, String state) {
        Shape shape = Shape.of(object == null ? Object.class : object.getClass());
        return new Piece(id, label, state, shape.name(), shape.part());
    }
}
