package patternkeep.fuzz;

import java.util.List;
import java.util.regex.Pattern;
import patternkeep.input.InputAction;
import patternkeep.io.BadInputException;
import patternkeep.replay.WorldStateJson;
import patternkeep.replay.timeline.RandomInputPlayer;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.rules.commands.LevelUpCommand;
import patternkeep.rules.commands.TakeBoonCommand;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.world.World;
import patternkeep.script.runtime.ExpectationFailedException;

/** What must hold for any input: either it is refused with a position and a cause, or it is fully usable. */
final class FuzzAssertions {
    /** Numbers at the limits of their types, and characters that change length with case or control a terminal. */
    static final List<String> EDGE_CASE_TEXTS = List.of(
            "0",
            "-1",
            "0.5",
            "101",
            "1000000",
            "2147483647",
            "2147483648",
            "9007199254740991",
            "1e308",
            "NaN",
            "\n",
            "\r",
            "\t",
            "İ",
            "ß",
            "\u0301",
            "\u001b",
            "\u2028",
            "\uFEFF",
            "😀");

    private static final Pattern ERROR_FORMAT = Pattern.compile(".+?:[1-9]\\d*:[1-9]\\d*: \\P{Cc}+", Pattern.DOTALL);
    private static final int STEPS = 90;

    private FuzzAssertions() {}

    /** False if the input was refused with a well-formed error message. */
    static boolean accepts(Runnable work) {
        try {
            work.run();
            return true;
        } catch (BadInputException | ExpectationFailedException refusal) {
            requireErrorFormat(refusal);
            return false;
        }
    }

    static void requireErrorFormat(RuntimeException refusal) {
        if (!ERROR_FORMAT.matcher(refusal.getMessage()).matches()) {
            throw new AssertionError("a complaint lacks its file, place or cause", refusal);
        }
    }

    static void requirePrintable(String notice) {
        require(!notice.isBlank() && notice.chars().noneMatch(Character::isISOControl), "a notice is unfit to show");
    }

    /** The game must be able to read whatever it writes. */
    static void requireRestorable(World world) {
        Snapshot saved = world.save();
        require(World.restore(saved, new Subject<>()).save().equals(saved), "a world changes when it is restored");
    }

    /** Fights, rewinds, retries and upgrades. The input was accepted, so nothing may throw. */
    static void play(MapLevelRunner mapRunner, RewindTimeline timeline) {
        RandomInputPlayer randomPlayer = new RandomInputPlayer(1);
        timeline.advance(List.of(InputAction.RIGHT.onPress(), InputAction.PRIMARY.onPress()));
        for (int step = 0; step < STEPS; step++) {
            timeline.advance(randomPlayer.nextCommands());
        }
        requireRestorable(mapRunner.world());
        WorldStateJson.of(mapRunner.world());
        timeline.rewindTo(timeline.currentStep() - STEPS + 2);
        mapRunner.retry();
        timeline.recordChange("retry");
        for (Boon boon : Boon.values()) {
            mapRunner.player().progress().previewLevelUp();
            mapRunner.player().progress().preview(boon);
            timeline.advance(List.of(new LevelUpCommand(), new TakeBoonCommand(boon)));
        }
        requireRestorable(mapRunner.world());
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
