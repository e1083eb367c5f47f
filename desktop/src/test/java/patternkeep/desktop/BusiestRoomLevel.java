package patternkeep.desktop;

import java.util.Comparator;
import java.util.List;
import patternkeep.level.Level;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.locks.LockAndBossPhaseAssignment;

/** A level with the fighter placed on the screen that has the most enemies. */
final class BusiestRoomLevel {
    private static final int STURDY = 100_000;

    private BusiestRoomLevel() {}

    /** Nobody can die, so the scene stays busy. The enemies of all the king's phases appear at once. */
    static Level of(Level level) {
        LevelPlan plan = level.plan();
        List<LevelPlan.EnemyPlacement> guards = plan.enemies().stream()
                .map(guard -> new LevelPlan.EnemyPlacement(
                        sturdy(guard.creatureSpec(), guard.creatureSpec().kind()),
                        guard.behaviour(),
                        guard.facing(),
                        guard.shields(),
                        new LockAndBossPhaseAssignment(guard.lockAssignment().lock(), 0),
                        false))
                .toList();
        CreatureSpec middle = guards.stream()
                .map(LevelPlan.EnemyPlacement::creatureSpec)
                .filter(it -> it.kind().movementStyle().isOnFoot())
                .max(Comparator.comparingLong(it -> guards.stream()
                        .filter(other -> isOnScreen(other.creatureSpec(), it))
                        .count()))
                .orElseThrow();
        LevelPlan fight = new LevelPlan(
                plan.tiles(),
                sturdy(middle, CreatureKind.PLAYER),
                plan.equipment(),
                guards,
                plan.items(),
                plan.observers(),
                plan.machines(),
                plan.gates());
        return new Level(level.title(), fight, level.scenery(), level.files());
    }

    private static boolean isOnScreen(CreatureSpec other, CreatureSpec middle) {
        return Math.abs(other.x() - middle.x()) < 18 && Math.abs(other.y() - middle.y()) < 11;
    }

    private static CreatureSpec sturdy(CreatureSpec at, CreatureKind kind) {
        return new CreatureSpec(kind, kind.id(), at.x(), at.y(), STURDY, at.attack(), at.defense());
    }
}
