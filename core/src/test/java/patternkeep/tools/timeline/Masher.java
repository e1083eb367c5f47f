package patternkeep.tools.timeline;

import java.util.List;
import patternkeep.rules.Dice;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.AimAt;
import patternkeep.rules.commands.Command;
import patternkeep.rules.damage.Percent;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.world.Outcome;

/** A seeded player who mashes buttons, meddles as the console would, and retries when dead. */
public final class Masher {
    private static final List<Action> ACTIONS = List.of(
            Action.RIGHT,
            Action.RIGHT,
            Action.RIGHT,
            Action.LEFT,
            Action.JUMP,
            Action.JUMP,
            Action.DUCK,
            Action.DIVE,
            Action.PRIMARY,
            Action.SECONDARY,
            Action.SWAP_MODES,
            Action.NEXT_WEAPON);

    private final Dice dice;

    public Masher(long seed) {
        dice = new Dice(seed);
    }

    public List<Command> commands() {
        Action action = ACTIONS.get(dice.roll(0, ACTIONS.size() - 1));
        return switch (dice.roll(0, 11)) {
            case 0 -> List.of(action.onPress());
            case 1 -> List.of(action.onRelease(), Action.LEFT.onRelease(), Action.DUCK.onRelease());
            case 2 -> List.of(new AimAt(dice.roll(0, 359)), Action.RIGHT.onPress());
            default -> List.of();
        };
    }

    /** One step, and now and then a cut after it. */
    public void play(Quest quest, Timeline timeline) {
        timeline.advance(commands());
        int roll = dice.roll(0, 299);
        if (roll < 30 && quest.world().outcome() != Outcome.PLAYING) {
            quest.retry();
            timeline.cut("retry");
        } else if (roll == 30) {
            quest.player().chain().wear(new PercentShield(quest.world().newId(), new Percent(dice.roll(1, 60))));
            timeline.cut("shield");
        } else if (roll == 31) {
            quest.player().shift(0, -20);
            timeline.cut("move into a pit");
        }
    }

    public void play(Quest quest, Timeline timeline, int steps) {
        for (int step = 0; step < steps; step++) {
            play(quest, timeline);
        }
    }
}
