package patternkeep.rules.combat;

import java.util.function.IntSupplier;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureSystem;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.stats.Broker;

/** A living shaman blesses each goblin and archer that comes near, once. */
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
    protected void tick(Creature shaman) {
        Blessings blessings = Blessings.of(shaman).orElseThrow();
        if (!shaman.alive()) {
            // Combat ends them at once. This covers a death that went round it, straight into the chain.
            blessings.end(broker, roster);
            return;
        }
        for (Creature other : roster.all()) {
            boolean kin = other.kind() == Kind.GOBLIN || other.kind() == Kind.ARCHER;
            boolean near = other.body().isNear(shaman.body().x(), shaman.body().y(), REACH_TILES);
            if (kin && near && other.alive() && !blessings.blessed().contains(other.id())) {
                blessings.bless(other, broker, ids);
            }
        }
    }
}
