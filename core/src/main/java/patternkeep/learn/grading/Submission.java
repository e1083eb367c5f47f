package patternkeep.learn.grading;

import java.util.List;
import patternkeep.learn.grading.files.SubmittedFile;

/** The files and folders of one student, not yet read. No two submissions of a class have the same {@code student}. */
record Submission(String student, List<SubmittedFile> uploads) {}
