package patternkeep.rules.combat;

import java.util.List;
import java.util.function.IntSupplier;
import patternkeep.rules.creatures.AbstractPerCreatureSystem;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.stats.StatBroker;

/** Each living caster puts its spell, once, on each suitable creature that comes near. */
public final class SpellSystem extends AbstractPerCreatureSystem {
    private static final double REACH_TILES = 13;

    private final CreatureRoster roster;
    private final StatBroker broker;
    private final IntSupplier ids;

    public SpellSystem(CreatureRoster roster, StatBroker broker, IntSupplier ids) {
        super(ActiveEnemySpells.class);
        this.roster = roster;
        this.broker = broker;
        this.ids = ids;
    }

    @Override
    protected void tick(Creature caster) {
        ActiveEnemySpells activeSpells = ActiveEnemySpells.MAPPER.get(caster);
        if (!caster.alive()) {
            // Combat ends the spells when it kills a caster. This is for a caster that died in some other way.
            activeSpells.end(broker, roster);
            return;
        }
        List<Creature> all = roster.all();
        for (int i = 0; i < all.size(); i++) {
            Creature other = all.get(i);
            if (activeSpells.shouldCastOn(other)
                    && other.body().isNear(caster.body().x(), caster.body().y(), REACH_TILES)) {
                activeSpells.castOn(other, broker, ids);
            }
        }
    }
}
