package patternkeep.desktop;

import java.io.PrintWriter;
import java.util.function.Consumer;

/** Prints the lines of a user's {@code System.out.println}, up to a limit. */
final class CappedLinePrinter implements Consumer<String> {
    static final int MAX_LINES = 1_000;

    private final PrintWriter target;
    private int printed;

    CappedLinePrinter(PrintWriter target) {
        this.target = target;
    }

    @Override
    public void accept(String line) {
        if (printed < MAX_LINES) {
            target.println(line);
        } else if (printed == MAX_LINES) {
            target.println("(Your code printed more than " + MAX_LINES + " lines. The rest is not shown.)");
        } else {
            return;
        }
        printed++;
    }
}
