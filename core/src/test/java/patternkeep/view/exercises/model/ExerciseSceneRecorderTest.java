package patternkeep.view.exercises.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseLibrary;
import patternkeep.learn.exercises.ExerciseScene;
import patternkeep.learn.lessons.model.RecordedLessonScriptRun.Frame;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.SourceFile;

class ExerciseSceneRecorderTest {
    private final Exercise exercise = ExerciseLibrary.find("cap-shield", Path.of("no-home"));
    private final ExerciseScene scene = exercise.scene().orElseThrow();
    private final CompiledUserCode before = CompiledUserCode.installed();

    @Test
    void anEndlessLoopEndsTheSceneEarlyAndTheUsersCodeComesBack() {
        SourceFile endless = new SourceFile("CapShield.java", """
                public class CapShield extends patternkeep.rules.damage.Shield {
                    public int absorb(int damage) { while (true) {} }
                }
                """);
        try (ExerciseSceneRecorder recorder = new ExerciseSceneRecorder(exercise)) {
            int whole =
                    recorder.record(scene, exercise.solutions().get(0).files()).size();
            List<Frame> frames = recorder.record(scene, List.of(endless));

            assertThat(frames).isNotEmpty().hasSizeLessThan(whole);
            assertThat(frames.get(0).hasPlayer()).isTrue();
        }
        assertThat(CompiledUserCode.installed()).isSameAs(before);
    }

    @Test
    void aRecordingThatStartsAfterTheScreenClosedInstallsNothing() {
        ExerciseSceneRecorder recorder = new ExerciseSceneRecorder(exercise);
        recorder.close();

        assertThat(recorder.record(scene, exercise.starter())).isEmpty();
        assertThat(CompiledUserCode.installed()).isSameAs(before);
    }
}
