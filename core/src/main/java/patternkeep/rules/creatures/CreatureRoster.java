package patternkeep.rules.creatures;

import com.badlogic.gdx.utils.IntMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A world's creatures, in the order in which they were added. Dead ones stay. Removing an entity would reorder Ashley's
 * families, and a restored world would then run in a different order from the original.
 */
public final class CreatureRoster {
    private final List<Creature> creatures = new ArrayList<>();
    private final List<Creature> view = Collections.unmodifiableList(creatures);
    private final List<Creature> players = new ArrayList<>();
    private final List<Creature> enemies = new ArrayList<>();
    private final List<Creature> playersView = Collections.unmodifiableList(players);
    private final List<Creature> enemiesView = Collections.unmodifiableList(enemies);
    private final IntMap<Creature> byId = new IntMap<>();
    private Optional<Creature> player = Optional.empty();

    public void add(Creature creature) {
        creatures.add(creature);
        (creature.kind() == CreatureKind.PLAYER ? players : enemies).add(creature);
        byId.put(creature.id(), creature);
        if (player.isEmpty() && creature.kind() == CreatureKind.PLAYER) {
            player = Optional.of(creature);
        }
    }

    public List<Creature> all() {
        return view;
    }

    /** The creatures that it can attack, dead or alive. For an enemy that is only the players, so the list is short. */
    public List<Creature> opponentsOf(Creature attacker) {
        return attacker.kind() == CreatureKind.PLAYER ? enemiesView : playersView;
    }

    public Creature get(int id) {
        return Objects.requireNonNull(byId.get(id), "no creature has this id");
    }

    /** The first player. Commands control it, and enemies attack it. */
    public Optional<Creature> player() {
        return player;
    }

    public Optional<Creature> livingPlayer() {
        return player.isPresent() && player.get().alive() ? player : Optional.empty();
    }
}
