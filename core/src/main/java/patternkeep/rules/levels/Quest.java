package patternkeep.rules.levels;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.World;

/** A level of the keep: reach the exit alive. It keeps a snapshot of the last checkpoint for a retry. */
@Role(pattern = TEMPLATE_METHOD, as = "concrete class")
public final class Quest extends Course {
    private static final int POINTS_PER_HEALTH_LEFT = 1;

    private final LevelPlan plan;
    private Ledger ledger;

    public Quest(LevelPlan plan, long seed) {
        this(plan, seed, Optional.empty());
    }

    private Quest(LevelPlan plan, long seed, Optional<Snapshot> veteran) {
        super(seed);
        this.plan = plan;
        this.ledger = new Ledger(veteran);
    }

    /** For running a recorded moment again. It has no level to go back to. */
    public static Quest rerunFrom(Snapshot moment) {
        Recruit nobody = Recruit.of(Kind.PLAYER, 0, 0);
        Quest quest = new Quest(new LevelPlan(new TileGrid(0, 0), nobody, List.of(), List.of(), List.of()), 0);
        quest.resume(moment);
        quest.ledger.keep(quest.world().usedItems(ItemKind.CHECKPOINT), moment);
        return quest;
    }

    @Override
    Terrain terrain() {
        return plan.tiles().copy();
    }

    @Override
    void setUp(World fresh) {
        Creature player = fresh.spawn(plan.player());
        ledger.veteran()
                .ifPresentOrElse(
                        progress -> player.progress().restore(new SnapshotReader(progress)),
                        () -> plan.outfit().train(player.progress()));
        plan.outfit().arm(player.progress());
        player.chain().health().grow(player.progress().bonusHealth());
        plan.furnish(fresh, player);
        ledger.keep(0, fresh.save());
    }

    @Override
    boolean isWon(World playing) {
        return playing.usedItems(ItemKind.EXIT) > 0;
    }

    @Override
    void carryOn(World playing) {
        int lit = playing.usedItems(ItemKind.CHECKPOINT);
        // A rewind puts checkpoints out again.
        ledger.forgetAfter(lit);
        // Only on firm ground: a snapshot of a fall into a pit would lose every retry.
        if (!ledger.has(lit) && player().body().onGround()) {
            ledger.keep(lit, playing.save());
        }
    }

    @Override
    void reward(World won) {
        player().progress().earn((long) player().health() * POINTS_PER_HEALTH_LEFT);
        player().letGo();
    }

    @Override
    Snapshot saveLedger() {
        return ledger.save();
    }

    @Override
    void restoreLedger(Snapshot saved) {
        ledger = Ledger.restore(saved);
    }

    public Creature player() {
        return world().roster().player().orElseThrow();
    }

    public boolean hasCheckpoint() {
        return ledger.hasAnyUpTo(world().usedItems(ItemKind.CHECKPOINT));
    }

    /** Back to the last checkpoint, or to the start, with no button held. */
    public void retry() {
        lastCheckpoint().ifPresent(last -> resume(last.getValue()));
        player().letGo();
    }

    private Optional<Map.Entry<Integer, Snapshot>> lastCheckpoint() {
        int lit = world().usedItems(ItemKind.CHECKPOINT);
        return ledger.lastUpTo(lit);
    }

    /** The same level from its start, for the fighter who entered it. */
    public Quest restarted(long seed) {
        return new Quest(plan, seed, ledger.veteran());
    }

    /** Another level, for the fighter with the level, points and weapons that it has now. */
    public Quest followedBy(LevelPlan next, long seed) {
        SnapshotWriter progress = new SnapshotWriter();
        player().progress().save(progress);
        return new Quest(next, seed, Optional.of(progress.finish()));
    }
}
