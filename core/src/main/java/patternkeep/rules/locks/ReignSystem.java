package patternkeep.rules.locks;

import java.util.function.IntSupplier;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureSystem;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Terrain;

/** Wakes a king, takes him through his phases, and lets his servants fall with him. */
public final class ReignSystem extends CreatureSystem {
    private static final double WAKE_TILES = 24;

    private final Locks locks;
    private final Roster roster;
    private final Terrain terrain;
    private final Combat combat;
    private final IntSupplier ids;

    public ReignSystem(Locks locks, Roster roster, Terrain terrain, Combat combat, IntSupplier ids) {
        super(Reign.class);
        this.locks = locks;
        this.roster = roster;
        this.terrain = terrain;
        this.combat = combat;
        this.ids = ids;
    }

    @Override
    protected void tick(Creature king) {
        Reign reign = Reign.MAPPER.get(king);
        if (reign.phase() == Phase.FALLEN) {
            return;
        }
        if (!king.alive()) {
            reign.end();
            dismissServants();
        } else if (reign.isFighting() ? reign.isSpent(king.chain().health()) : isDisturbed(king)) {
            reign.advance(king, locks, ids);
        } else if (reign.isWarded() && reign.isServed(locks)) {
            reign.dropWard(king);
        }
    }

    private boolean isDisturbed(Creature king) {
        return king.health() < king.chain().health().full()
                || (roster.player().isPresent()
                        && sees(king, roster.player().get().body()));
    }

    private boolean sees(Creature king, Body player) {
        Body body = king.body();
        return player.onGround()
                && player.isNear(body.x(), body.y(), WAKE_TILES)
                && terrain.clearBetween(body.x(), king.shoulderY(), player.x(), player.middleY());
    }

    private void dismissServants() {
        for (Keeper keeper : locks.keepers()) {
            if (keeper.duty().phase() > 0 && keeper.charge() instanceof Warden servant && !servant.isDone()) {
                combat.dispel(servant.creature());
            }
        }
    }
}
