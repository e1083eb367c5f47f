package patternkeep.learn.exercises.process;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseParser;
import patternkeep.learn.exercises.InProcessJudge;
import patternkeep.learn.exercises.Judge;

/** The program that the judge's process runs. It reads requests on standard input, and replies on standard output. */
final class JudgeProcessMain {
    private final Judge judge;
    private final DataOutputStream replies =
            new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));

    /** Most requests are for the same exercise as the one before. */
    private @Nullable Exercise lastExercise;

    JudgeProcessMain(Judge judge) {
        this.judge = judge;
    }

    public static void main(String[] args) {
        new JudgeProcessMain(new InProcessJudge()).serve();
    }

    /**
     * Judges on a second thread, so that this one is always reading. The input closes when the parent process ends for
     * any reason, and then this process ends too, even in the middle of an endless loop.
     */
    void serve() {
        System.setOut(System.err);
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, error) -> Runtime.getRuntime().halt(1));
        DataInputStream requests = new DataInputStream(new BufferedInputStream(System.in));
        Executor worker = Executors.newSingleThreadExecutor();
        try {
            while (true) {
                JudgeProtocol.Request request = JudgeProtocol.readRequest(requests);
                worker.execute(() -> send(replyTo(request)));
            }
        } catch (IOException parentEnded) {
            Runtime.getRuntime().halt(0);
        }
    }

    private JudgeProtocol.Reply replyTo(JudgeProtocol.Request request) {
        try {
            if (lastExercise == null || !lastExercise.files().equals(request.exercise())) {
                lastExercise = ExerciseParser.parse(request.exercise());
            }
            return new JudgeProtocol.Judged(judge.judge(lastExercise, request.files()));
        } catch (BadInputException error) {
            return new JudgeProtocol.BadExercise(error);
        } catch (OutOfMemoryError error) {
            return new JudgeProtocol.Failed("The code used too much memory, so the judge stopped it."
                    + " Look for a list, an array or a string that grows very large.");
        } catch (RuntimeException | Error error) {
            return new JudgeProtocol.Failed("The judge stopped with an error of its own: " + error);
        }
    }

    private void send(JudgeProtocol.Reply reply) {
        try {
            JudgeProtocol.writeReply(replies, reply);
        } catch (IOException parentEnded) {
            Runtime.getRuntime().halt(0);
        }
    }
}
