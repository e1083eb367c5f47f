package patternkeep.view.usercode;

import java.util.List;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.script.MacroReparser;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.LoadedUserCode;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.Screen;

/** Puts a user's classes into the running game each time that one of their files is saved. */
public final class UserCodeReloader implements AutoCloseable {
    private final GameServices services;
    private final UserCodeWatcher watcher;

    public UserCodeReloader(GameServices services) {
        this.services = services;
        watcher = new UserCodeWatcher(services.userCode());
        watcher.start();
    }

    /** Call it before each frame. */
    public void update() {
        if (services.screens().blocksCodeReload()) {
            return;
        }
        // An exercise or a replay that has just closed may have left its own classes installed.
        CompiledUserCode running = services.userCode().compiled();
        if (!CompiledUserCode.installed().equals(running)) {
            running.install();
        }
        watcher.takeResult().ifPresent(this::apply);
    }

    private void apply(LoadedUserCode loaded) {
        LoadedUserCode before = services.userCode();
        LoadedUserCode next = loaded.compiled().equals(before.compiled()) ? loaded : install(loaded, before.compiled());
        boolean hasChanged = !next.compiled().equals(before.compiled());
        services.setUserCode(next);
        services.screens().rebuildAll();
        List<BadInputException> problems = CodeProblemBanner.problemsOf(next);
        if (!problems.isEmpty()) {
            services.showShortNotice(CodeProblemBanner.placeOf(problems.get(0)) + " has an error.");
            services.log("code problem " + problems.get(0).getMessage());
        } else if (hasChanged || !CodeProblemBanner.problemsOf(before).isEmpty()) {
            services.showShortNotice("Your code was reloaded.");
        }
        services.log(
                "code reloaded " + next.compiled().participants().size() + " classes " + problems.size() + " problems");
        if (hasChanged) {
            refreshWhatHeldOldClasses();
        }
    }

    /** Returns the code that runs now. It is the old code if a new class failed while it was put in. */
    private LoadedUserCode install(LoadedUserCode next, CompiledUserCode old) {
        if (!(services.screens().bottom() instanceof UserCodeHost host)) {
            next.compiled().install();
            return next;
        }
        try {
            host.replaceCode(next.compiled()).forEach(services::showNotice);
            return next;
        } catch (BadInputException refused) {
            old.install();
            host.replaceCode(old);
            List<BadInputException> errors =
                    Stream.concat(Stream.of(refused), next.errors().stream()).toList();
            return new LoadedUserCode(next.locations(), next.stamp(), next.sources(), old, errors, next.warnings());
        }
    }

    private void refreshWhatHeldOldClasses() {
        MacroReparser.parseAgain(services.macros());
        services.sprites().forgetFallbacks();
        Screen top = services.screens().top();
        if (top instanceof UserCodeFailureScreen failure) {
            failure.onCodeReloaded();
        }
        if (services.screens().bottom() instanceof UserCodeHost host) {
            host.showReplacedWorld();
        }
    }

    @Override
    public void close() {
        watcher.close();
    }
}
