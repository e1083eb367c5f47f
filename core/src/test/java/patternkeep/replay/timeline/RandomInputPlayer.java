package patternkeep.replay.timeline;

import java.util.List;
import patternkeep.input.InputAction;
import patternkeep.rules.SeededRandom;
import patternkeep.rules.commands.AimAtCommand;
import patternkeep.rules.commands.Command;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;

/** Presses random buttons, changes the world as the console would, and retries when dead. It is seeded. */
public final class RandomInputPlayer {
    private static final List<InputAction> ACTIONS = List.of(
            InputAction.RIGHT,
            InputAction.RIGHT,
            InputAction.RIGHT,
            InputAction.LEFT,
            InputAction.JUMP,
            InputAction.JUMP,
            InputAction.DUCK,
            InputAction.DIVE,
            InputAction.PRIMARY,
            InputAction.SECONDARY,
            InputAction.SWAP_MODES,
            InputAction.NEXT_WEAPON);

    private final SeededRandom dice;

    public RandomInputPlayer(long seed) {
        dice = new SeededRandom(seed);
    }

    public List<Command> nextCommands() {
        InputAction action = ACTIONS.get(dice.nextInt(0, ACTIONS.size() - 1));
        return switch (dice.nextInt(0, 11)) {
            case 0 -> List.of(action.onPress());
            case 1 -> List.of(action.onRelease(), InputAction.LEFT.onRelease(), InputAction.DUCK.onRelease());
            case 2 -> List.of(new AimAtCommand(dice.nextInt(0, 359)), InputAction.RIGHT.onPress());
            default -> List.of();
        };
    }

    /** Plays one step, and sometimes changes the world after it. */
    public void play(MapLevelRunner mapRunner, RewindTimeline timeline) {
        timeline.advance(nextCommands());
        int roll = dice.nextInt(0, 299);
        if (roll < 30 && mapRunner.world().outcome() != LevelOutcome.PLAYING) {
            mapRunner.retry();
            timeline.recordChange("retry");
        } else if (roll == 30) {
            mapRunner.player().chain().wear(mapRunner.world().newId(), new PercentShield(dice.nextInt(1, 60)));
            timeline.recordChange("shield");
        } else if (roll == 31) {
            mapRunner.player().moveBy(0, -20);
            timeline.recordChange("move into a pit");
        }
    }

    public void play(MapLevelRunner mapRunner, RewindTimeline timeline, int steps) {
        for (int step = 0; step < steps; step++) {
            play(mapRunner, timeline);
        }
    }
}
