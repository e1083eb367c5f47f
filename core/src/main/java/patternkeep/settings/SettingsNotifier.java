package patternkeep.settings;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import patternkeep.io.PrintableText;

/** Passes each notice on as one printable line, once, and only so many in all. */
final class SettingsNotifier {
    static final int MAX_NOTICES = 100;

    private final Path file;
    private final Consumer<String> listener;
    private final Set<String> sent = new HashSet<>();

    SettingsNotifier(Path file, Consumer<String> listener) {
        this.file = file;
        this.listener = listener;
    }

    /** For a cause that has no line of its own. */
    void report(String cause) {
        send(file + ": " + cause);
    }

    void reportProblems(ParsedSettings contents) {
        contents.newerVersionNotice().ifPresent(this::send);
        contents.problems().messages().forEach(this::send);
    }

    private void send(String notice) {
        if (markAsSent(notice)) {
            listener.accept(PrintableText.escape(notice));
        }
    }

    private synchronized boolean markAsSent(String notice) {
        return sent.size() < MAX_NOTICES && sent.add(notice);
    }
}
