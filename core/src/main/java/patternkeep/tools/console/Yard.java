package patternkeep.tools.console;

import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.Course;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Spelling;

/** What a lesson's drill works with: the scene, the lines that the learner reads, and the script's variables. */
public final class Yard {
    private final Context context;
    private final Place place;

    Yard(Context context, Place place) {
        this.context = context;
        this.place = place;
    }

    public void say(String line) {
        context.printAll(List.of(line), place);
    }

    /** Sets a variable, for the script, its goals and the lesson's text to use. */
    public void keep(String name, double number) {
        keep(name, Amount.checked(number, place));
    }

    public void keep(String name, String text) {
        keep(name, Text.checked(text, place));
    }

    public void keep(String name, boolean truth) {
        keep(name, new Truth(truth));
    }

    private void keep(String name, Value value) {
        context.variables().put(new Name(Spelling.fold(name), name, place), value);
    }

    /** A real hit, which the scene shows. */
    public void hit(Creature target, int damage) {
        context.world().combat().hit(target, damage);
    }

    public void tick(int ticks) {
        context.clock().advance(ticks, context, place);
    }

    /** The arena. Its world is another object after each {@code resume}. */
    public Course course() {
        return context.course();
    }
}
