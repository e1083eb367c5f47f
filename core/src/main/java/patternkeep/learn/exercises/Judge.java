package patternkeep.learn.exercises;

import java.util.List;
import patternkeep.usercode.SourceFile;

/** Runs the checks of an exercise on a learner's code. */
public interface Judge {
    /** The files may include answers to other exercises. Only a mistake in the exercise itself throws an exception. */
    Verdict judge(Exercise exercise, List<SourceFile> files);
}
