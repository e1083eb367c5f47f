package patternkeep.learn.exercises;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patternkeep.rules.DesignPattern;
import patternkeep.usercode.SourceFile;

/**
 * One exercise, read from its folder. The statement, the hints and the remarks are Markdown.
 *
 * @param order its place among the exercises of its pattern and kind
 * @param classes the top-level classes that an answer must declare
 * @param given classes that the learner uses but cannot change
 * @param solutions the first is the reference solution, which is shown after a pass
 */
public record Exercise(
        ExerciseFiles files,
        String id,
        String title,
        DesignPattern pattern,
        ExerciseKind kind,
        int order,
        int minutes,
        List<String> classes,
        String statement,
        List<String> hints,
        String remarks,
        Optional<ExerciseScene> scene,
        List<SourceFile> starter,
        List<SourceFile> given,
        List<SourceFile> checks,
        List<Solution> solutions,
        List<Solution> wrongSolutions) {

    /** A whole answer, right or wrong. */
    public record Solution(String name, List<SourceFile> files) {}

    /** In the order of a verdict. */
    public List<String> checkNames() {
        return Stream.concat(
                        CheckDeclaration.allIn(checks).stream().map(CheckDeclaration::name),
                        scene.stream().map(present -> ExerciseScene.CHECK_NAME))
                .toList();
    }
}
