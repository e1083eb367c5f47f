package patternkeep.tools.campaign;

import java.util.concurrent.CompletableFuture;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.tape.Take;
import patternkeep.tools.tape.Tape;
import patternkeep.tools.timeline.Timeline;

/** Follows one play through all its sittings, for the report at its end. */
public final class Reporter {
    private final Quest quest;
    private final Timeline timeline;
    private final Chronicle sitting = new Chronicle();
    private final CompletableFuture<Chronicle> earlier;
    /** A rewind may reach back into an earlier sitting. */
    private int earlierStepsLeft;

    /** For a play that begins now. */
    public Reporter(Quest quest, Timeline timeline) {
        this(quest, timeline, CompletableFuture.completedFuture(new Chronicle()));
    }

    /** For a play that goes on from a tape. The tape is played again on another thread, so this returns at once. */
    public Reporter(Quest quest, Timeline timeline, Tape soFar) {
        this(quest, timeline, CompletableFuture.supplyAsync(() -> chronicleOf(soFar), Reporter::runAside));
    }

    private Reporter(Quest quest, Timeline timeline, CompletableFuture<Chronicle> earlier) {
        this.quest = quest;
        this.timeline = timeline;
        this.earlier = earlier;
        earlierStepsLeft = timeline.now();
        if (quest.world().outcome() == Outcome.WON) {
            sitting.noteWin(timeline.now());
        }
        Scribe.follow(quest, timeline, sitting);
        timeline.entries().subscribe(entry -> earlierStepsLeft = Math.min(earlierStepsLeft, timeline.now()));
    }

    private static void runAside(Runnable work) {
        Thread thread = new Thread(work, "chronicle");
        thread.setDaemon(true);
        thread.start();
    }

    private static Chronicle chronicleOf(Tape tape) {
        Chronicle chronicle = new Chronicle();
        for (Take take : tape.takes()) {
            if (take.isCut()) {
                chronicle.noteCut(take.firstStep(), take.cause());
            }
            // Today's rules would make other things happen than the player saw.
            if (!take.hasOtherRules()) {
                playAgain(take, chronicle);
            }
        }
        return chronicle;
    }

    private static void playAgain(Take take, Chronicle chronicle) {
        try {
            Quest quest = take.still().open();
            Timeline timeline = new Timeline(quest, take.firstStep());
            Scribe.follow(quest, timeline, chronicle);
            take.stepsBefore(take.end()).forEach(timeline::advance);
        } catch (RuntimeException expected) {
            // A damaged keyframe long ago costs the counts of its two seconds, and not the play.
        }
    }

    /** Whether a cut of this cause came from the console or a what-if. */
    public static boolean isMeddling(String cause) {
        return Chronicle.isMeddling(cause);
    }

    /** Whether {@link #report} would answer without waiting. */
    public boolean isReady() {
        return earlier.isDone();
    }

    public Report report() {
        Chronicle whole = new Chronicle();
        whole.append(earlier.join());
        whole.forgetAfter(earlierStepsLeft);
        whole.append(sitting);
        long pointsBefore = quest.restarted(0).player().progress().points();
        return new Report(
                whole.wonAfter().orElse(timeline.now()),
                quest.player().progress().points() - pointsBefore,
                Haul.of(quest.world(), ItemKind.GEM),
                Haul.of(quest.world(), ItemKind.RELIC),
                (int) whole.causes().filter(Chronicle.RETRY::equals).count(),
                whole.causes().anyMatch(Chronicle::isMeddling),
                whole.counts(),
                whole.best());
    }
}
