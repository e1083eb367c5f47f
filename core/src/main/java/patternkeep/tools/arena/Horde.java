package patternkeep.tools.arena;

import static patternkeep.rules.DesignPattern.OBSERVER;

import java.util.ArrayDeque;
import java.util.Deque;
import patternkeep.rules.Role;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.levels.Course;

/** Pours goblins into a course. The dead never leave a world, so they are poured again before any new one is made. */
@Role(pattern = OBSERVER, as = "observer")
public final class Horde implements Observer<GameEvent> {

    private static final int ONE_ARCHER_IN = 4;

    private final Course course;
    private final Tactic spearmen;
    private final Deque<Creature> fallen = new ArrayDeque<>();
    private int made;

    /** Every enemy of the course must come from here. The archers keep their distance, whatever the spearmen do. */
    public Horde(Course course, Tactic spearmen) {
        this.course = course;
        this.spearmen = spearmen;
        course.events().subscribe(this);
    }

    public void pourAt(double x, double y) {
        Creature goblin = fallen.isEmpty() ? recruit(x, y) : raise(fallen.remove(), x, y);
        goblin.add(new Brain(goblin.kind() == Kind.ARCHER ? Tactic.KEEP_DISTANCE : spearmen, x));
        goblin.fighter().legs().face(goblin.id() % 2 == 0 ? 1 : -1);
    }

    private Creature recruit(double x, double y) {
        Kind kind = ++made % ONE_ARCHER_IN == 0 ? Kind.ARCHER : Kind.GOBLIN;
        return course.world().spawn(Recruit.of(kind, x, y));
    }

    private static Creature raise(Creature goblin, double x, double y) {
        goblin.body().placeAt(x, y);
        goblin.chain().health().heal(goblin.kind().health());
        return goblin;
    }

    public int living() {
        return made - fallen.size();
    }

    @Override
    public void onNotify(GameEvent event) {
        if (event instanceof GameEvent.Cued cued && cued.cue() == Cue.KILL) {
            fallen.add(course.world().roster().get(event.creature()));
        }
    }
}
