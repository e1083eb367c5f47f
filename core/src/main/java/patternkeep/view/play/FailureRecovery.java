package patternkeep.view.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.campaign.saves.PlaySession;
import patternkeep.lens.FailureBetweenTicks;
import patternkeep.lens.WhatIfResult;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.TickRate;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.runtime.UserCodeException;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.lens.LensController;
import patternkeep.view.ui.GameServices;
import patternkeep.view.usercode.UserCodeFailureOrigin;
import patternkeep.view.usercode.UserCodeFailureScreen;
import patternkeep.view.usercode.UserCodeFailureScreen.Choices;
import patternkeep.view.usercode.UserCodeFailureScreen.Option;

/** Pauses a level in which a user's class has failed, and carries out the way to go on that the user chooses. */
record FailureRecovery(GameServices services, PlayScreen play, PlaySession session, LensController lens) {
    private static final int REWIND_SECONDS = 3;

    /** For a failure in a tick, or while the level was drawn. */
    void showFailure(UserCodeException failure) {
        Optional<TimelineSegment> failedTick = session.timeline().failedSegment();
        boolean isWorldValid = rollBack();
        play.loop().showReplacedWorld();
        play.stopInputAndRewind();
        Runnable openLens = () -> failedTick.ifPresentOrElse(lens::openOnFailure, () -> openLensOn(List.of()));
        List<Option> options = optionsFor(failure, openLens);
        if (session.timeline().currentStep() > session.timeline().oldestStep()
                && play.loop().outcome() != LevelOutcome.WON) {
            options.add(new Option(
                    "Rewind " + REWIND_SECONDS + " seconds",
                    PatternStyle.of(DesignPattern.MEMENTO).icon(),
                    "The class may fail again.",
                    this::rewind));
        }
        open(failure, options, Optional.of("Try again").filter(title -> isWorldValid));
    }

    /** Restoring a snapshot runs a little of a user's code, so this can fail too. */
    private boolean rollBack() {
        try {
            session.timeline().rollBackFailedStep();
            return true;
        } catch (UserCodeException failsAgain) {
            return false;
        }
    }

    /** The console has already undone the line. */
    void showConsoleFailure(UserCodeException failure, String line) {
        List<String> lines = new ArrayList<>(services.macros().sourceLines());
        lines.add(line);
        play.stopInputAndRewind();
        open(failure, optionsFor(failure, () -> openLensOn(lines)), Optional.of("Back"));
    }

    private void openLensOn(List<String> consoleLines) {
        lens.openOnFailure(new FailureBetweenTicks(session.mapRunner().world().save(), consoleLines));
    }

    private List<Option> optionsFor(UserCodeException failure, Runnable openLens) {
        UserCodeFailureOrigin origin = new UserCodeFailureOrigin(failure, CompiledUserCode.installed());
        List<Option> options = new ArrayList<>();
        if (origin.canBeTraced()) {
            options.add(new Option(
                    "See it in the lens",
                    PatternStyle.of(DesignPattern.OBSERVER).icon(),
                    "Step through the call that failed.",
                    openLens));
        }
        List<Class<?>> classes = origin.participants();
        String name = classes.size() == 1 ? classes.get(0).getSimpleName() : "your classes";
        options.add(new Option(
                "Continue without " + name,
                PatternStyle.of(DesignPattern.NULL_OBJECT).icon(),
                "It is removed from this level.",
                () -> goOnWithout(classes)));
        return options;
    }

    private void open(UserCodeException failure, List<Option> options, Optional<String> backTitle) {
        Choices choices = new Choices(options, backTitle, play.switcher()::quitToTitle, this::pause);
        services.screens().open(new UserCodeFailureScreen(services, failure, choices));
    }

    private void goOnWithout(List<Class<?>> classes) {
        for (Class<?> removed : classes) {
            session.removeObjectsOf(removed);
            services.log("going on without " + removed.getSimpleName());
        }
        returnToPlay();
    }

    private void rewind() {
        returnToPlay();
        play.loop().jumpBackBy(REWIND_SECONDS * TickRate.PER_SECOND);
        pause();
    }

    /** A what-if that began on the failure screen has replaced the moment that failed. */
    void continueFromWhatIf(WhatIfResult whatIf, String change) {
        if (services.screens().top() instanceof UserCodeFailureScreen) {
            returnToPlay();
        }
        play.loop().continueFromWhatIf(whatIf, change);
    }

    private void returnToPlay() {
        if (play.console().isOpen()) {
            play.console().close();
        }
        services.screens().closeAllAboveBottom();
        play.loop().showReplacedWorld();
    }

    private void pause() {
        if (services.screens().top().equals(play)) {
            play.onInputLost();
        }
    }
}
