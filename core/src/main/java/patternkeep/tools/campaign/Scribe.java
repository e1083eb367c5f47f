package patternkeep.tools.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.Ticks;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.timeline.Entry;
import patternkeep.tools.timeline.Timeline;

/** Listens to a quest and its timeline, and writes what they tell into a chronicle. */
final class Scribe {
    private static final int STEPS_BEFORE_A_FEAT = 3 * Ticks.PER_SECOND;

    private final Quest quest;
    private final Timeline timeline;
    private final Chronicle chronicle;
    /** Of the step that is being played. */
    private final List<GameEvent> events = new ArrayList<>();

    private long points;
    private boolean rewinding;

    private Scribe(Quest quest, Timeline timeline, Chronicle chronicle) {
        this.quest = quest;
        this.timeline = timeline;
        this.chronicle = chronicle;
        points = quest.player().progress().points();
    }

    static void follow(Quest quest, Timeline timeline, Chronicle chronicle) {
        Scribe scribe = new Scribe(quest, timeline, chronicle);
        quest.events().subscribe(scribe.events::add);
        timeline.entries().subscribe(scribe::hear);
    }

    private void hear(Entry entry) {
        if (entry instanceof Entry.Step step) {
            rewinding = false;
            if (chronicle.wonAfter().isEmpty()) {
                write(step.commands());
            }
        } else if (entry instanceof Entry.Rewind rewind) {
            chronicle.forgetAfter(rewind.step());
            // A held button goes back a little on every tick, and is one rewind.
            if (!rewinding) {
                chronicle.noteRewind();
            }
            rewinding = true;
        } else if (entry instanceof Entry.Keyframe keyframe && !keyframe.cause().isEmpty()) {
            chronicle.noteCut(timeline.now(), keyframe.cause());
        }
        events.clear();
        points = quest.player().progress().points();
    }

    // This runs on every tick, so it makes no iterator and no stream unless there may be a feat.
    private void write(List<Command> commands) {
        int now = timeline.now();
        for (int i = 0; i < commands.size(); i++) {
            if (Firing.isOrder(commands.get(i))) {
                chronicle.note(now, Firing.ORDER);
            }
        }
        Creature player = quest.player();
        boolean worthJudging = false;
        for (int i = 0; i < events.size(); i++) {
            Optional<Firing> firing = Firing.of(events.get(i), player.id(), commands);
            if (firing.isPresent()) {
                chronicle.note(now, firing.get());
            }
            worthJudging |= Judge.mayBeAFeat(events.get(i), player);
        }
        if (worthJudging) {
            judge(now);
        }
        if (quest.world().outcome() == Outcome.WON) {
            chronicle.noteWin(now);
        }
    }

    private void judge(int now) {
        new Judge(quest.world(), events)
                .best(quest.player().progress().points() > points)
                .filter(chronicle::isBest)
                .map(feat -> new Highlight(now - 1, feat, timeline.stretches(now - STEPS_BEFORE_A_FEAT, now)))
                .ifPresent(chronicle::note);
    }
}
