package patternkeep.view.console;

import java.util.Locale;
import java.util.function.Consumer;
import patternkeep.io.PrintableText;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.script.GameConsole;
import patternkeep.script.runtime.ConsoleMessage;
import patternkeep.view.ui.GameServices;

/** The console over a copy of a world that nobody plays. It closes at the first line that changes the copy. */
public final class WhatIfConsole implements ConsoleScreenOwner {
    private final GameServices shell;
    private final LevelRunner copy;
    private final Consumer<String> onChange;
    private final ConsoleScrollback scrollback = new ConsoleScrollback();
    private final GameConsole console;

    /** {@code onChange} hears the line, once the console has closed. */
    public WhatIfConsole(GameServices shell, LevelRunner copy, Consumer<String> onChange) {
        this.shell = shell;
        this.copy = copy;
        this.onChange = onChange;
        console = GameConsole.headless(copy, this::showMessage);
    }

    public void open(String welcome) {
        scrollback.add(new ConsoleMessage(ConsoleMessage.Type.NOTE, welcome));

        shell.screens().open(new ConsoleScreen(shell, this, console, scrollback, new ConsoleInputLine()));
    }

    @Override
    public boolean enter(String text) {
        Snapshot before = copy.world().save();
        text.lines().forEach(shell.consoleHistory()::add);
        boolean succeeded = console.enter(text);
        if (!copy.world().save().equals(before)) {
            shell.screens().close();
            onChange.accept(String.join("; ", text.strip().lines().toList()));
        }
        return succeeded;
    }

    @Override
    public void showMessage(ConsoleMessage message) {
        shell.log("console " + message.type().name().toLowerCase(Locale.ROOT) + " "
                + PrintableText.escape(message.text()));
        scrollback.add(message);
    }
}
