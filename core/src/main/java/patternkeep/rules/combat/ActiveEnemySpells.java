package patternkeep.rules.combat;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import com.badlogic.gdx.utils.IntMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.stats.Modifier;
import patternkeep.rules.stats.StatBroker;

/** The modifiers that a caster has subscribed for other creatures. They last until the caster dies. */
public final class ActiveEnemySpells implements Component {
    /** Finds a caster's spells, or null. Code that runs on every tick uses this, and not {@link #of}. */
    public static final ComponentMapper<ActiveEnemySpells> MAPPER = ComponentMapper.getFor(ActiveEnemySpells.class);

    private final EnemySpell spell;

    /** The ids of the subscriptions, by the creature that they are for. */
    private final IntMap<List<Integer>> subscriptionsByTarget = new IntMap<>();

    private final List<Integer> targets = new ArrayList<>();
    private final List<Integer> targetsView = Collections.unmodifiableList(targets);

    public ActiveEnemySpells(EnemySpell spell) {
        this.spell = spell;
    }

    public EnemySpell spell() {
        return spell;
    }

    public static Optional<ActiveEnemySpells> of(Creature creature) {
        return Optional.ofNullable(MAPPER.get(creature));
    }

    /** The ids of the creatures that are under its spell, the earliest first. */
    public List<Integer> targets() {
        return targetsView;
    }

    public boolean isOn(Creature creature) {
        return subscriptionsByTarget.containsKey(creature.id());
    }

    boolean shouldCastOn(Creature other) {
        return !isOn(other) && spell.affects(other.kind()) && other.alive();
    }

    void castOn(Creature target, StatBroker broker, IntSupplier ids) {
        List<Integer> subscriptions = new ArrayList<>();
        for (Modifier modifier : spell.modifiers()) {
            int id = ids.getAsInt();
            broker.subscribe(id, target.id(), modifier);
            subscriptions.add(id);
        }
        addTarget(target.id(), subscriptions);
        target.announce(spell.cue());
    }

    private void addTarget(int creature, List<Integer> subscriptions) {
        subscriptionsByTarget.put(creature, subscriptions);
        targets.add(creature);
    }

    void end(StatBroker broker, CreatureRoster roster) {
        if (targets.isEmpty()) {
            return;
        }
        for (int creature : targets) {
            subscriptionsByTarget
                    .get(creature)
                    .forEach(id -> broker.subscription(id).close());
            if (roster.get(creature).alive()) {
                roster.get(creature).announce(EffectCue.UNBLESS);
            }
        }
        subscriptionsByTarget.clear();
        targets.clear();
    }

    public void save(SnapshotWriter out) {
        out.writeLong(targets.size());
        for (int i = 0; i < targets.size(); i++) {
            out.writeLong(targets.get(i))
                    .writeEach(subscriptionsByTarget.get(targets.get(i)), (id, list) -> list.writeLong(id));
        }
    }

    public void restore(SnapshotReader in) {
        in.readEach(() -> {
            List<Integer> subscriptions = new ArrayList<>();
            addTarget(in.readInt(), subscriptions);
            in.readEach(() -> subscriptions.add(in.readInt()));
        });
    }
}
