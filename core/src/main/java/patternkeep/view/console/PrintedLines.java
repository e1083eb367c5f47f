package patternkeep.view.console;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.script.runtime.ConsoleMessage;

/** What a user's code has printed lately. A class may print on every tick, so the number of lines is limited. */
final class PrintedLines {
    static final int MAX_LINES_PER_SECOND = 30;
    static final int MAX_LINES_ON_SCREEN = 5;

    private static final float SECONDS_ON_SCREEN = 5;

    private final Consumer<ConsoleMessage> console;
    private final Deque<Line> onScreen = new ArrayDeque<>();
    private float now;
    private float countStart;
    private int count;
    private long version;

    private record Line(String text, int times, float printedAt) {}

    PrintedLines(Consumer<ConsoleMessage> console) {
        this.console = console;
    }

    void add(String text) {
        count++;
        if (count <= MAX_LINES_PER_SECOND) {
            console.accept(new ConsoleMessage(ConsoleMessage.Type.PRINTED, text));
        }
        boolean repeats = !onScreen.isEmpty() && onScreen.getLast().text().equals(text);
        onScreen.add(new Line(text, repeats ? onScreen.removeLast().times() + 1 : 1, now));
        if (onScreen.size() > MAX_LINES_ON_SCREEN) {
            onScreen.removeFirst();
        }
        version++;
    }

    void update(float seconds) {
        now += seconds;
        if (now - countStart >= 1) {
            restartCount();
        }
        while (!onScreen.isEmpty() && now - onScreen.getFirst().printedAt() > SECONDS_ON_SCREEN) {
            onScreen.removeFirst();
            version++;
        }
    }

    /** Tells the console how many lines it did not get. */
    void restartCount() {
        if (count > MAX_LINES_PER_SECOND) {
            String note = "your code printed " + (count - MAX_LINES_PER_SECOND) + " more lines, which are not shown";
            console.accept(new ConsoleMessage(ConsoleMessage.Type.NOTE, note));
        }
        count = 0;
        countStart = now;
    }

    /** The oldest first. A line that was printed several times in a row is there once, with the number. */
    List<String> onScreen() {
        return onScreen.stream()
                .map(line -> (line.times() > 1 ? "(" + line.times() + "×) " : "") + line.text())
                .toList();
    }

    /** Changes whenever {@link #onScreen} does. */
    long version() {
        return version;
    }
}
