package patternkeep.rules.combat;

import java.util.List;
import java.util.function.IntSupplier;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureSystem;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.stats.Broker;

/** A living caster puts its spell on each creature that it fits and that comes near, once. */
public final class BlessingSystem extends CreatureSystem {
    private static final double REACH_TILES = 13;

    private final Roster roster;
    private final Broker broker;
    private final IntSupplier ids;

    public BlessingSystem(Roster roster, Broker broker, IntSupplier ids) {
        super(Blessings.class);
        this.roster = roster;
        this.broker = broker;
        this.ids = ids;
    }

    @Override
    protected void tick(Creature caster) {
        Blessings blessings = Blessings.MAPPER.get(caster);
        if (!caster.alive()) {
            // Combat ends them at once. This covers a death that went round it, straight into the chain.
            blessings.end(broker, roster);
            return;
        }
        List<Creature> all = roster.all();
        for (int i = 0; i < all.size(); i++) {
            Creature other = all.get(i);
            if (blessings.isDueTo(other)
                    && other.body().isNear(caster.body().x(), caster.body().y(), REACH_TILES)) {
                blessings.bless(other, broker, ids);
            }
        }
    }
}
