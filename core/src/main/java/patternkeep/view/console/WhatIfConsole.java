package patternkeep.view.console;

import java.util.Locale;
import java.util.function.Consumer;
import patternkeep.io.PrintableText;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.script.GameConsole;
import patternkeep.script.runtime.ConsoleMessage;
import patternkeep.view.ui.GameServices;

/** The console for a what-if copy of the world. It closes after the first line that changes the copy. */
public final class WhatIfConsole implements ConsoleScreen.Owner {
    private final GameServices services;
    private final LevelRunner copy;
    private final Consumer<String> onChange;
    private final ConsoleScrollback scrollback = new ConsoleScrollback();
    private final GameConsole console;

    /** {@code onChange} is called with that line, after the console has closed. */
    public WhatIfConsole(GameServices services, LevelRunner copy, Consumer<String> onChange) {
        this.services = services;
        this.copy = copy;
        this.onChange = onChange;
        console = GameConsole.headless(copy, this::showMessage);
    }

    public void open(String welcome) {
        scrollback.add(new ConsoleMessage(ConsoleMessage.Type.NOTE, welcome));

        services.screens().open(new ConsoleScreen(services, this, console, scrollback, new ConsoleInputLine()));
    }

    @Override
    public boolean enter(String text) {
        Snapshot before = copy.world().save();

        boolean succeeded = console.enter(text);
        if (!copy.world().save().equals(before)) {
            services.screens().close();
            onChange.accept(String.join("; ", text.strip().lines().toList()));
        }
        return succeeded;
    }

    @Override
    public void showMessage(ConsoleMessage message) {
        services.log("console " + message.type().name().toLowerCase(Locale.ROOT) + " "
                + PrintableText.escape(message.text()));
        scrollback.add(message);
    }
}
