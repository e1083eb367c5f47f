package patternkeep.learn.lessons.model;

import java.util.List;
import java.util.Optional;
import patternkeep.lens.reflect.PatternRole;

/** An activity: the learner reads the definitions of a pattern's roles. */
public record RoleListActivity(List<Definition> definitions) implements PageActivity {
    /** A role, and its line from the glossary. */
    public record Definition(PatternRole role, String text) {
        /** The names of the classes that have this role on the lesson's first class diagram that shows it. */
        public List<String> classesIn(Lesson lesson) {
            return lesson.pages().stream()
                    .map(LessonPage::activity)
                    .filter(ClassDiagramActivity.class::isInstance)
                    .map(activity -> classesOn((ClassDiagramActivity) activity))
                    .filter(names -> !names.isEmpty())
                    .findFirst()
                    .orElse(List.of());
        }

        private List<String> classesOn(ClassDiagramActivity diagram) {
            return diagram.boxes().stream()
                    .filter(box -> box.part().equals(Optional.of(role)))
                    .map(ClassDiagramActivity.Box::name)
                    .toList();
        }
    }
}
