package patternkeep.tools.saves;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import patternkeep.rules.history.Moment;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.levels.Level;
import patternkeep.tools.tape.Still;
import patternkeep.tools.tape.Take;
import patternkeep.tools.tape.Tape;
import patternkeep.tools.text.UserFile;
import patternkeep.tools.timeline.Entry;
import patternkeep.tools.timeline.Timeline;

/** Brings a save back to life by playing its end again, which also gives the rewind its past back. */
final class Revival {
    private static final int MOST_HISTORY_BYTES = 16 * UserFile.MEBIBYTE;

    private final Tape tape;
    private final Level level;
    private final Quest quest;
    private final Timeline timeline;
    /** False if today's rules lead elsewhere. The play then goes on from the last keyframe. */
    private final boolean exact;

    /** Throws {@link BadInput} if the save holds nonsense. */
    Revival(Tape tape) {
        this.tape = tape;
        level = tape.level();
        quest = new Quest(level.plan(), 0);
        Take last = tape.takeAt(tape.length());
        Optional<Timeline> rerun = last.hasOtherRules() ? Optional.empty() : rerun(recentTakes());
        exact = rerun.isPresent();
        timeline = rerun.orElseGet(() -> startAt(last));
    }

    private List<Take> recentTakes() {
        List<Take> takes = tape.takes();
        int first = takes.size() - 1;
        long bytes = 0;
        while (first > 0 && takes.get(first).firstStep() > tape.length() - Timeline.STEPS_KEPT) {
            Take earlier = takes.get(first - 1);
            bytes += earlier.still().size();
            if (earlier.hasOtherRules() || bytes > MOST_HISTORY_BYTES) {
                break;
            }
            first--;
        }
        return takes.subList(first, takes.size());
    }

    private Optional<Timeline> rerun(List<Take> takes) {
        Timeline past = startAt(takes.get(0));
        for (Take take : takes) {
            if (!take.still().guard(() -> follow(take, past))) {
                return Optional.empty();
            }
        }
        return Optional.of(past);
    }

    private boolean follow(Take take, Timeline past) {
        if (take.isCut()) {
            enter(take.still());
            past.cut(take.cause());
        } else {
            past.mark();
        }
        for (int step = take.firstStep(); step < take.end(); step++) {
            past.advance(take.commands(step));
            if (!take.agrees(step, quest.world())) {
                return false;
            }
        }
        return true;
    }

    private Timeline startAt(Take take) {
        take.still().guard(() -> enter(take.still()));
        return new Timeline(quest, take.firstStep());
    }

    /** Tries a retry and a restart first, so that a bad checkpoint shows now and not in mid-play. */
    private Quest enter(Still still) {
        Moment moment = still.moment();
        quest.resume(moment, List.of());
        quest.retry();
        still.vetted(quest);
        still.vetted(quest.restarted(0));
        quest.resume(moment, List.of());
        return still.vetted(quest);
    }

    Play play(Path home, UnaryOperator<Level> nextLevel, Consumer<String> notices) {
        if (tape.status().finished()) {
            Level next = nextLevel.apply(level);
            return Play.begin(
                    home,
                    next,
                    quest.followedBy(next.plan(), ThreadLocalRandom.current().nextLong()),
                    notices);
        }
        Tape earlier = tape;
        Entry end = new Entry.Rewind(timeline.now());
        Recorder recorder = Recorder.start(
                home,
                level,
                writer -> {
                    writer.add(earlier);
                    writer.add(end);
                },
                notices);
        Play play = new Play(level, quest, timeline, recorder, Optional.of(tape));
        if (quest.world().outcome() == Outcome.LOST) {
            play.retry();
        } else if (!exact) {
            play.cut("continue");
        }
        return play;
    }
}
