package patternkeep.rules.creatures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A world's creatures, in the order in which they came. The dead stay: removing an entity would reorder Ashley's
 * families, and a restored world would then run in another order than the original.
 */
public final class Roster {
    private final List<Creature> creatures = new ArrayList<>();
    private final List<Creature> view = Collections.unmodifiableList(creatures);
    private final Map<Integer, Creature> byId = new HashMap<>();
    private Optional<Creature> player = Optional.empty();

    public void add(Creature creature) {
        creatures.add(creature);
        byId.put(creature.id(), creature);
        if (player.isEmpty() && creature.kind() == Kind.PLAYER) {
            player = Optional.of(creature);
        }
    }

    public List<Creature> all() {
        return view;
    }

    public Creature get(int id) {
        return Objects.requireNonNull(byId.get(id), "no creature has this id");
    }

    /** The first player: the one that commands drive and enemies hunt. */
    public Optional<Creature> player() {
        return player;
    }
}
