package patternkeep.learn.lessons;

import static patternkeep.learn.lessons.LessonMarkdownFormatter.codeBlock;
import static patternkeep.learn.lessons.LessonMarkdownFormatter.escape;

import java.util.List;
import java.util.stream.Collectors;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.lessons.model.ExampleActivity;
import patternkeep.learn.lessons.model.ExerciseLinkActivity;
import patternkeep.learn.lessons.model.PageActivity;
import patternkeep.learn.lessons.model.RoleListActivity;

/** Exports a list of roles, an example with its real output, or the way to an exercise, as Markdown. */
final class ReadingPageExporter {
    private ReadingPageExporter() {}

    /** Returns no blocks for any other activity. */
    static List<String> export(PageActivity activity) {
        if (activity instanceof RoleListActivity roles) {
            return List.of(roles.definitions().stream()
                    .map(each -> "- **" + escape(each.role().name()) + "**: " + escape(each.text()))
                    .collect(Collectors.joining("\n")));
        } else if (activity instanceof ExampleActivity example) {
            return List.of(
                    codeBlock("java", example.source().text().lines().toList()),
                    "It prints:",
                    codeBlock("text", ExampleProgram.compileAndRun(example).output()));
        } else if (activity instanceof ExerciseLinkActivity link) {
            String title = LinkedExerciseFinder.ofBuiltIn()
                    .find(link)
                    .map(Exercise::title)
                    .orElse(link.id().text());
            return List.of("The exercise is **" + escape(title) + "**. In the game, choose Learn, then Exercises.");
        }
        return List.of();
    }
}
