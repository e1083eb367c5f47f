package patternkeep.usercode.runtime;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/**
 * Takes the place of {@code System.out} and {@code System.err} in a user's code. Each thread chooses where the lines
 * go. Other threads drop them, so a line is not shown again when the lens repeats a moment.
 */
public final class UserCodeOutput implements AutoCloseable {
    private static final int MAX_LINE_BYTES = 500;

    private static final ThreadLocal<UserCodeOutput> OF_THREAD =
            ThreadLocal.withInitial(() -> new UserCodeOutput(line -> {}, () -> {}));

    private final Consumer<String> lines;
    private final Runnable onClose;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final PrintStream stream = new PrintStream(new LineSplitter(), false, StandardCharsets.UTF_8) {
        /** Later code must still be able to print. */
        @Override
        public void close() {}
    };

    private UserCodeOutput(Consumer<String> lines, Runnable onClose) {
        this.lines = lines;
        this.onClose = onClose;
    }

    /** Sends this thread's lines there, until the result is closed. A long line is cut. */
    public static UserCodeOutput sendTo(Consumer<String> lines) {
        UserCodeOutput earlier = OF_THREAD.get();
        UserCodeOutput output = new UserCodeOutput(lines, () -> OF_THREAD.set(earlier));
        OF_THREAD.set(output);
        return output;
    }

    /** Passes on a line that {@code print} began and did not end. */
    public void flush() {
        if (line.size() > 0) {
            endLine();
        }
    }

    @Override
    public void close() {
        flush();
        onClose.run();
    }

    private void endLine() {
        String text = line.toString(StandardCharsets.UTF_8) + (line.size() == MAX_LINE_BYTES ? "..." : "");
        line.reset();
        lines.accept(text);
    }

    /** In place of {@code System.out}. The stream asks for the thread's output on each write, as code may keep it. */
    public static PrintStream out() {
        return OF_THREAD.get().stream;
    }

    public static PrintStream printf(PrintStream stream, String format, Object[] arguments) {
        return stream.append(TextReplacements.format(format, arguments));
    }

    public static void printStackTrace(Throwable thrown) {
        out().println(thrown);
    }

    private static final class LineSplitter extends OutputStream {
        @Override
        public void write(int next) {
            OF_THREAD.get().add(next);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            UserCodeOutput output = OF_THREAD.get();
            for (int i = offset; i < offset + length; i++) {
                output.add(bytes[i]);
            }
        }
    }

    private void add(int next) {
        if (next == '\n') {
            endLine();
        } else if (next != '\r' && line.size() < MAX_LINE_BYTES) {
            line.write(next);
        }
    }
}
