package patternkeep.view.exercises;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseKind;
import patternkeep.learn.lessons.LessonLibrary;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;

/** The exercises that are listed together: those of one pattern, or those in which the learner chooses the design. */
record ExerciseGroup(PatternStyle style, List<Exercise> exercises) {
    private static final PatternStyle CHOOSE = new PatternStyle("Choose a design", Colours.CHALK, "icon-key", "");

    /** The patterns are in the order of the lessons. */
    static List<ExerciseGroup> of(List<Exercise> all) {
        Map<PatternStyle, List<Exercise>> groups = new LinkedHashMap<>();
        all.stream()
                .sorted(Comparator.comparingInt(ExerciseGroup::groupRank).thenComparing(Exercise::kind))
                .forEach(exercise -> groups.computeIfAbsent(styleOf(exercise), none -> new ArrayList<>())
                        .add(exercise));
        return groups.entrySet().stream()
                .map(group -> new ExerciseGroup(group.getKey(), group.getValue()))
                .toList();
    }

    private static int groupRank(Exercise exercise) {
        return exercise.kind() == ExerciseKind.CHOOSE
                ? Integer.MAX_VALUE
                : LessonLibrary.BUILT_IN_IDS.indexOf(exercise.pattern().id());
    }

    /** Naming the pattern of a Choose exercise would give its answer away. */
    static PatternStyle styleOf(Exercise exercise) {
        return exercise.kind() == ExerciseKind.CHOOSE ? CHOOSE : PatternStyle.of(exercise.pattern());
    }

    /** The first exercise after this one that is not passed. After the last one, it looks from the start again. */
    static Optional<Exercise> next(List<Exercise> all, Exercise current, Predicate<Exercise> isPassed) {
        List<Exercise> listed = new ArrayList<>(
                of(all).stream().flatMap(group -> group.exercises().stream()).toList());
        Collections.rotate(listed, -(listed.stream().map(Exercise::id).toList().indexOf(current.id()) + 1));
        return listed.stream()
                .filter(exercise -> !exercise.id().equals(current.id()) && !isPassed.test(exercise))
                .findFirst();
    }
}
