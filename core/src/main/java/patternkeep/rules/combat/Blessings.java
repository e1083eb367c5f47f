package patternkeep.rules.combat;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import com.badlogic.gdx.utils.IntMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.stats.Broker;
import patternkeep.rules.stats.Modifier;

/** The modifiers that a caster has subscribed for other creatures, for good or ill. They last until it dies. */
public final class Blessings implements Component {
    /** For code that runs all the time, where an {@code Optional} would be garbage. */
    public static final ComponentMapper<Blessings> MAPPER = ComponentMapper.getFor(Blessings.class);

    private final Spell spell;

    /** The ids of the subscriptions, by the creature that they are for. */
    private final IntMap<List<Integer>> granted = new IntMap<>();

    private final List<Integer> blessed = new ArrayList<>();
    private final List<Integer> readOnly = Collections.unmodifiableList(blessed);

    public Blessings(Spell spell) {
        this.spell = spell;
    }

    public Spell spell() {
        return spell;
    }

    public static Optional<Blessings> of(Creature creature) {
        return Optional.ofNullable(MAPPER.get(creature));
    }

    /** The ids of the blessed creatures, the earliest first. */
    public List<Integer> blessed() {
        return readOnly;
    }

    public boolean isOn(Creature creature) {
        return granted.containsKey(creature.id());
    }

    boolean isDueTo(Creature other) {
        return !isOn(other) && spell.fits(other.kind()) && other.alive();
    }

    void bless(Creature target, Broker broker, IntSupplier ids) {
        List<Integer> subscriptions = new ArrayList<>();
        for (Modifier modifier : spell.modifiers()) {
            int id = ids.getAsInt();
            broker.subscribe(id, target.id(), modifier);
            subscriptions.add(id);
        }
        grant(target.id(), subscriptions);
        target.announce(spell.cue());
    }

    private void grant(int creature, List<Integer> subscriptions) {
        granted.put(creature, subscriptions);
        blessed.add(creature);
    }

    void end(Broker broker, Roster roster) {
        if (blessed.isEmpty()) {
            return;
        }
        for (int creature : blessed) {
            granted.get(creature).forEach(id -> broker.subscription(id).close());
            if (roster.get(creature).alive()) {
                roster.get(creature).announce(Cue.UNBLESS);
            }
        }
        granted.clear();
        blessed.clear();
    }

    public void save(SnapshotWriter out) {
        out.whole(blessed.size());
        for (int i = 0; i < blessed.size(); i++) {
            out.whole(blessed.get(i)).each(granted.get(blessed.get(i)), (id, list) -> list.whole(id));
        }
    }

    public void restore(SnapshotReader in) {
        in.each(() -> {
            List<Integer> subscriptions = new ArrayList<>();
            grant(in.whole(), subscriptions);
            in.each(() -> subscriptions.add(in.whole()));
        });
    }
}
