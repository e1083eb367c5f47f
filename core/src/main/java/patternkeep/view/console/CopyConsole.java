package patternkeep.view.console;

import java.util.Locale;
import java.util.function.Consumer;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.Course;
import patternkeep.tools.console.Console;
import patternkeep.tools.console.Remark;
import patternkeep.tools.text.Printable;
import patternkeep.view.ui.Shell;

/** The console over a copy of a world that nobody plays. It closes at the first line that changes the copy. */
public final class CopyConsole implements Owner {
    private final Shell shell;
    private final Course copy;
    private final Consumer<String> onChange;
    private final Scrollback scrollback = new Scrollback();
    private final Console console;

    /** {@code onChange} hears the line, once the console has closed. */
    public CopyConsole(Shell shell, Course copy, Consumer<String> onChange) {
        this.shell = shell;
        this.copy = copy;
        this.onChange = onChange;
        console = Console.over(copy, this::hear);
    }

    public void open(String welcome) {
        scrollback.add(new Remark(Remark.Tone.NOTE, welcome));

        shell.pages().open(new ConsolePage(shell, this, console, scrollback, new Draft()));
    }

    @Override
    public boolean enter(String text) {
        Snapshot before = copy.world().save();
        text.lines().forEach(shell.recall()::add);
        boolean succeeded = console.enter(text);
        if (!copy.world().save().equals(before)) {
            shell.pages().close();
            onChange.accept(String.join("; ", text.strip().lines().toList()));
        }
        return succeeded;
    }

    @Override
    public void hear(Remark remark) {
        shell.log("console " + remark.tone().name().toLowerCase(Locale.ROOT) + " " + Printable.of(remark.text()));
        scrollback.add(remark);
    }
}
