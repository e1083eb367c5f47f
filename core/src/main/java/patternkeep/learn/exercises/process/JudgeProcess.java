package patternkeep.learn.exercises.process;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One running process of the judge, as the game sees it. */
final class JudgeProcess {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(100);

    /** For a process that waits and uses no processor time. Polls are counted, so a sleeping laptop adds nothing. */
    private static final long MAX_POLLS = Duration.ofMinutes(10).dividedBy(POLL_INTERVAL);

    private final Process process;
    private final DataOutputStream requests;
    private final DataInputStream replies;

    JudgeProcess(Process process) {
        this.process = process;
        this.requests = new DataOutputStream(process.getOutputStream());
        this.replies = new DataInputStream(process.getInputStream());
    }

    /**
     * Sends the request, and waits for the reply.
     *
     * @throws IOException if the process has ended
     * @throws TimeoutException if the request has used more processor time than the limit
     */
    JudgeProtocol.Reply ask(JudgeProtocol.Request request, Duration processorTimeLimit)
            throws IOException, TimeoutException, InterruptedException {
        Duration deadline = processorTime().plus(processorTimeLimit);
        // Reading a pipe has no timeout, so another thread does it.
        FutureTask<JudgeProtocol.Reply> reply = new FutureTask<>(() -> {
            JudgeProtocol.writeRequest(requests, request);
            return JudgeProtocol.readReply(replies);
        });
        Thread reader = new Thread(reply, "judge-reply-reader");
        reader.setDaemon(true);
        reader.start();
        for (long polls = 1; ; polls++) {
            try {
                return reply.get(POLL_INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
            } catch (ExecutionException failure) {
                throw new IOException(describeEnd(), failure);
            } catch (TimeoutException stillWorking) {
                if (polls > MAX_POLLS || processorTime().compareTo(deadline) > 0) {
                    throw stillWorking;
                }
            }
        }
    }

    /** Unlike the time on a clock, this does not grow while other programs keep the machine busy. */
    private Duration processorTime() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    private String describeEnd() throws InterruptedException {
        return process.waitFor(1, TimeUnit.SECONDS)
                ? "it ended with exit code " + process.exitValue()
                : "its reply could not be read";
    }

    void kill() {
        process.destroyForcibly();
    }
}
