package patternkeep.learn.grading;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.Judge;

/** Grades several students at once, each with a judge of its own, and gives their rows in the order of their names. */
public final class ClassGrader {
    /** Starting a judge costs as much as judging many students, so a small class gets few judges. */
    private static final int STUDENTS_PER_JUDGE = 15;

    private static final int MAX_JUDGES = 8;

    /** Only this many students for each judge are in memory, however large the class is. */
    private static final int WAITING_STUDENTS_PER_JUDGE = 3;

    private final Function<StudentGrader, List<GradeRow>> rowsOfStudent;

    private ClassGrader(Function<StudentGrader, List<GradeRow>> rowsOfStudent) {
        this.rowsOfStudent = rowsOfStudent;
    }

    /** Gives every student a row for each of these exercises. */
    public static ClassGrader forEach(List<Exercise> exercises) {
        return new ClassGrader(student -> student.gradeEach(exercises));
    }

    /** Gives a student a row for each of these exercises that the student worked on. */
    public static ClassGrader forAttempted(List<Exercise> exercises) {
        return new ClassGrader(student -> student.gradeAttempted(exercises));
    }

    /** A judge's process keeps one core busy. */
    public static int usefulJudges(int students, int cores) {
        return Math.max(1, Math.min(MAX_JUDGES, Math.min(cores, students / STUDENTS_PER_JUDGE)));
    }

    /** Calls {@code output} once for each student, on this thread. No judge is used by two threads at once. */
    public void grade(ClassSubmissions students, List<? extends Judge> judges, Consumer<List<GradeRow>> output) {
        Queue<Judge> idleJudges = new ConcurrentLinkedQueue<>(judges);
        Queue<CompletableFuture<List<GradeRow>>> waiting = new ArrayDeque<>();
        ExecutorService threads = Executors.newFixedThreadPool(judges.size());
        try {
            for (int index = 0; index < students.size(); index++) {
                StudentWork work = students.read(index);
                waiting.add(CompletableFuture.supplyAsync(() -> grade(work, idleJudges), threads));
                if (waiting.size() >= judges.size() * WAITING_STUDENTS_PER_JUDGE) {
                    output.accept(waiting.remove().join());
                }
            }
            waiting.forEach(rows -> output.accept(rows.join()));
        } finally {
            threads.shutdownNow();
        }
    }

    private List<GradeRow> grade(StudentWork work, Queue<Judge> idleJudges) {
        Judge judge = idleJudges.remove();
        try {
            return rowsOfStudent.apply(new StudentGrader(work, judge));
        } finally {
            idleJudges.add(judge);
        }
    }
}
