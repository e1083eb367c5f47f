package patternkeep.desktop;

import java.util.Comparator;
import java.util.List;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.locks.Duty;
import patternkeep.tools.levels.Level;

/** A level with the fighter put down among as many foes as one screen holds. */
final class BusiestRoom {
    private static final int STURDY = 100_000;

    private BusiestRoom() {}

    /** Nobody can die, so the scene stays as busy as it starts, and a king has all his phases' servants at once. */
    static Level of(Level level) {
        LevelPlan plan = level.plan();
        List<LevelPlan.Guard> guards = plan.guards().stream()
                .map(guard -> new LevelPlan.Guard(
                        sturdy(guard.recruit(), guard.recruit().kind()),
                        guard.tactic(),
                        guard.facing(),
                        guard.shields(),
                        new Duty(guard.duty().lock(), 0),
                        false))
                .toList();
        Recruit middle = guards.stream()
                .map(LevelPlan.Guard::recruit)
                .filter(it -> it.kind().gait().isOnFoot())
                .max(Comparator.comparingLong(it -> guards.stream()
                        .filter(other -> isOnScreen(other.recruit(), it))
                        .count()))
                .orElseThrow();
        LevelPlan fight = new LevelPlan(
                plan.tiles(),
                sturdy(middle, Kind.PLAYER),
                plan.outfit(),
                guards,
                plan.loot(),
                plan.haunts(),
                plan.machines(),
                plan.gates());
        return new Level(level.title(), fight, level.scenery(), level.files());
    }

    private static boolean isOnScreen(Recruit other, Recruit middle) {
        return Math.abs(other.x() - middle.x()) < 18 && Math.abs(other.y() - middle.y()) < 11;
    }

    private static Recruit sturdy(Recruit at, Kind kind) {
        return new Recruit(kind, kind.id(), at.x(), at.y(), STURDY, at.attack(), at.defense());
    }
}
