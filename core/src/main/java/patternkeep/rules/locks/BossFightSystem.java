package patternkeep.rules.locks;

import java.util.function.IntSupplier;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.creatures.AbstractPerCreatureSystem;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Terrain;

/** Wakes the king, starts each phase of his fight, and kills his servants when he dies. */
public final class BossFightSystem extends AbstractPerCreatureSystem {
    private static final double WAKE_TILES = 24;

    private final GateLocks locks;
    private final CreatureRoster roster;
    private final Terrain terrain;
    private final Combat combat;
    private final IntSupplier ids;

    public BossFightSystem(GateLocks locks, CreatureRoster roster, Terrain terrain, Combat combat, IntSupplier ids) {
        super(BossFight.class);
        this.locks = locks;
        this.roster = roster;
        this.terrain = terrain;
        this.combat = combat;
        this.ids = ids;
    }

    @Override
    protected void tick(Creature king) {
        BossFight bossFight = BossFight.MAPPER.get(king);
        if (bossFight.phase() == BossPhase.FALLEN) {
            return;
        }
        if (!king.alive()) {
            bossFight.end();
            killServants();
        } else if (bossFight.isFighting() ? bossFight.isPhaseOver(king.chain().health()) : shouldWake(king)) {
            bossFight.startNextPhase(king, locks, ids);
        } else if (bossFight.isWarded() && bossFight.areConditionsMet(locks)) {
            bossFight.dropWard(king);
        }
    }

    private boolean shouldWake(Creature king) {
        return king.health() < king.chain().health().maxPoints()
                || (roster.player().isPresent()
                        && sees(king, roster.player().get().body()));
    }

    private boolean sees(Creature king, Body player) {
        Body body = king.body();
        return player.onGround()
                && player.isNear(body.x(), body.y(), WAKE_TILES)
                && terrain.hasLineOfSight(body.x(), king.shoulderY(), player.x(), player.middleY());
    }

    private void killServants() {
        for (LockCondition condition : locks.conditions()) {
            if (condition.assignment().phase() > 0
                    && condition.target() instanceof KillToUnlockTarget servant
                    && !servant.isDone()) {
                combat.kill(servant.creature());
            }
        }
    }
}
