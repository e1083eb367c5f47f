package patternkeep.rules.creatures;

import com.badlogic.gdx.utils.IntMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A world's creatures, in the order in which they came. The dead stay: removing an entity would reorder Ashley's
 * families, and a restored world would then run in another order than the original.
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

    /** Whom it can strike, dead or alive. An arrow has only the player to look at, however large the horde. */
    public List<Creature> opponentsOf(Creature attacker) {
        return attacker.kind() == CreatureKind.PLAYER ? enemiesView : playersView;
    }

    public Creature get(int id) {
        return Objects.requireNonNull(byId.get(id), "no creature has this id");
    }

    /** The first player: the one that commands drive and enemies hunt. */
    public Optional<Creature> player() {
        return player;
    }

    public Optional<Creature> livingPlayer() {
        return player.isPresent() && player.get().alive() ? player : Optional.empty();
    }
}
