package patternkeep.tools.lens.marks;

import static patternkeep.rules.DesignPattern.MEMENTO;
import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;
import static patternkeep.tools.lens.marks.Importance.MAJOR;
import static patternkeep.tools.lens.marks.Importance.NOTABLE;

import java.util.Optional;
import patternkeep.tools.lens.marks.Narrator.Ending;

/** The narrators of a level's course. */
final class CourseWords {
    private CourseWords() {}

    static Ending verdict(Scene scene) {
        return holds -> {
            if (!holds.flag()) {
                return Optional.empty();
            }
            Who player = scene.player();
            // After a loss, the lens should open on what caused it.
            return scene.method().equals("isWon")
                    ? Telling.of(MAJOR, TEMPLATE_METHOD, player.subject() + " won the level", player)
                    : Telling.of(NOTABLE, TEMPLATE_METHOD, player.subject() + " lost the level", player);
        };
    }

    static Ending checkpoint(Scene scene) {
        return snapshot -> scene.within("Course", "carryOn").isPresent()
                ? Telling.of(MAJOR, MEMENTO, "A checkpoint saved the world", scene.player())
                : Optional.empty();
    }

    static Ending restore(Scene scene) {
        return nothing -> {
            long tick = scene.self().get("world").get("tick").whole();
            return Telling.of(MAJOR, MEMENTO, "The world went back to a snapshot of tick " + tick);
        };
    }
}
