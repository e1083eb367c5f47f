package patternkeep.tools.settings;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import patternkeep.tools.text.Printable;

/** Passes each notice on as one printable line, once, and only so many in all. */
final class Notices {
    static final int MOST = 100;

    private final Path file;
    private final Consumer<String> listener;
    private final Set<String> said = new HashSet<>();

    Notices(Path file, Consumer<String> listener) {
        this.file = file;
        this.listener = listener;
    }

    /** For a cause that has no line of its own. */
    void aboutFile(String cause) {
        say(file + ": " + cause);
    }

    void about(Contents contents) {
        contents.tooNew().ifPresent(this::say);
        contents.findings().lines().forEach(this::say);
    }

    private void say(String notice) {
        if (isNews(notice)) {
            listener.accept(Printable.of(notice));
        }
    }

    private synchronized boolean isNews(String notice) {
        return said.size() < MOST && said.add(notice);
    }
}
