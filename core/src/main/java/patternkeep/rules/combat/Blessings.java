package patternkeep.rules.combat;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    private static final ComponentMapper<Blessings> MAPPER = ComponentMapper.getFor(Blessings.class);

    private final Spell spell;

    /** The ids of the subscriptions, by the creature that they are for. */
    private final Map<Integer, List<Integer>> granted = new LinkedHashMap<>();

    public Blessings(Spell spell) {
        this.spell = spell;
    }

    public Spell spell() {
        return spell;
    }

    public static Optional<Blessings> of(Creature creature) {
        return Optional.ofNullable(MAPPER.get(creature));
    }

    /** The ids of the blessed creatures. */
    public Set<Integer> blessed() {
        return Collections.unmodifiableSet(granted.keySet());
    }

    void bless(Creature target, Broker broker, IntSupplier ids) {
        List<Integer> subscriptions = new ArrayList<>();
        for (Modifier modifier : spell.modifiers()) {
            int id = ids.getAsInt();
            broker.subscribe(id, target.id(), modifier);
            subscriptions.add(id);
        }
        granted.put(target.id(), subscriptions);
        target.announce(spell.cue());
    }

    void end(Broker broker, Roster roster) {
        granted.forEach((creature, subscriptions) -> {
            subscriptions.forEach(id -> broker.subscription(id).close());
            if (roster.get(creature).alive()) {
                roster.get(creature).announce(Cue.UNBLESS);
            }
        });
        granted.clear();
    }

    public void save(SnapshotWriter out) {
        out.each(granted.entrySet(), grant -> out.whole(grant.getKey()).each(grant.getValue(), id -> out.whole(id)));
    }

    public void restore(SnapshotReader in) {
        in.each(() -> {
            List<Integer> subscriptions = new ArrayList<>();
            granted.put(in.whole(), subscriptions);
            in.each(() -> subscriptions.add(in.whole()));
        });
    }
}
