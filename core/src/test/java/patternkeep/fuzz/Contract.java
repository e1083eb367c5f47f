package patternkeep.fuzz;

import java.util.List;
import java.util.regex.Pattern;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.TakeBoon;
import patternkeep.rules.commands.TakeUpgrade;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.world.World;
import patternkeep.tools.console.ExpectationFailed;
import patternkeep.tools.replays.StateJson;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.timeline.Masher;
import patternkeep.tools.timeline.Timeline;

/** What must hold for any input: it is refused with its place and cause, or else it can be used to the full. */
final class Contract {
    /** Numbers at the edges of their types, and letters that change length or act on a terminal. */
    static final List<String> AWKWARD = List.of(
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

    private static final Pattern COMPLAINT = Pattern.compile(".+?:[1-9]\\d*:[1-9]\\d*: \\P{Cc}+", Pattern.DOTALL);
    private static final int STEPS = 90;

    private Contract() {}

    /** False if the work ended in a proper complaint. */
    static boolean accepts(Runnable work) {
        try {
            work.run();
            return true;
        } catch (BadInput | ExpectationFailed refusal) {
            requireProper(refusal);
            return false;
        }
    }

    static void requireProper(RuntimeException refusal) {
        if (!COMPLAINT.matcher(refusal.getMessage()).matches()) {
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

    /** Fights, rewinds, retries and upgrades. By now nothing may be refused. */
    static void play(Quest quest, Timeline timeline) {
        Masher masher = new Masher(1);
        timeline.advance(List.of(Action.RIGHT.onPress(), Action.PRIMARY.onPress()));
        for (int step = 0; step < STEPS; step++) {
            timeline.advance(masher.commands());
        }
        requireRestorable(quest.world());
        StateJson.of(quest.world());
        timeline.rewindTo(timeline.now() - STEPS + 2);
        quest.retry();
        timeline.cut("retry");
        for (Boon boon : Boon.values()) {
            quest.player().progress().previewLevelUp();
            quest.player().progress().preview(boon);
            timeline.advance(List.of(new TakeUpgrade(), new TakeBoon(boon)));
        }
        requireRestorable(quest.world());
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
