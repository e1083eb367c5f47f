package patternkeep.view.play;

import java.util.List;
import java.util.function.Consumer;
import patternkeep.campaign.saves.PlaySession;
import patternkeep.input.KeyOrButton;
import patternkeep.lens.WhatIfResult;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.settings.NumberSetting;
import patternkeep.view.common.FixedTimestepClock;
import patternkeep.view.common.PlayerCommandCollector;
import patternkeep.view.hud.LevelPresenter;
import patternkeep.view.ui.GameServices;

/** Runs the ticks of a level: forwards with the player's commands, or backwards during a rewind. */
final class GameplayLoop {
    /** The delay between a death or a victory and the screen that follows it. */
    private static final int TICKS_AFTER_THE_END = 70;

    /** A rewind after a death goes back at least this far, however short the key press is. */
    private static final int TICKS_BEFORE_A_DEATH = 45;

    /** The length of the sound, so that it repeats without a gap. */
    private static final int TICKS_PER_REWIND_SOUND = 24;

    private static final int TICKS_BETWEEN_LOG_LINES = 10;

    private final GameServices services;
    private final PlaySession session;
    private final RewindTimeline timeline;
    private final MapLevelRunner runner;
    private final LevelPresenter presenter;
    private final PlayerCommandCollector commands;
    private final RewindController rewinder;
    private final Consumer<Runnable> tickRunner;
    private final FixedTimestepClock clock = new FixedTimestepClock();
    private final HitStopTimer hitStop = new HitStopTimer();
    private int ticksSinceEnd;

    /** {@code tickRunner} runs each tick of forward play, so that it can show what a user's code prints. */
    GameplayLoop(
            GameServices services,
            PlaySession session,
            LevelPresenter presenter,
            PlayerCommandCollector commands,
            RewindController rewinder,
            Consumer<Runnable> tickRunner) {
        this.tickRunner = tickRunner;
        this.services = services;
        this.session = session;
        this.timeline = session.timeline();
        this.runner = session.mapRunner();
        this.presenter = presenter;
        this.commands = commands;
        this.rewinder = rewinder;
        runner.events().subscribe(this::onEvent);
    }

    private void onEvent(GameEvent event) {
        if (services.isLogging()) {
            services.log("event " + event);
        }
        int ticks = hitStop.ticksFor(event, runner.player().id(), services.settings());
        if (ticks > 0) {
            clock.freeze(ticks);
        }
    }

    void update(float seconds) {
        commands.applySettings();
        int ticks = clock.ticksFor(seconds, services.settings().get(NumberSetting.GAME_SPEED) / 100.0);
        for (; ticks > 0 && !isOver(); ticks--) {
            if (rewinder.isRequested()) {
                tickBack();
            } else {
                finishRewind();
                tickRunner.accept(this::tick);
            }
        }
    }

    private void tick() {
        hitStop.tick();
        boolean undecided = outcome() == LevelOutcome.PLAYING;
        timeline.advance(undecided ? commands.takeCommands(presenter) : List.of());
        ticksSinceEnd += undecided ? 0 : 1;
        presenter.tick();
        if (services.isLogging() && runner.world().ticks() % TICKS_BETWEEN_LOG_LINES == 0) {
            Creature player = runner.player();
            services.log("tick " + runner.world().ticks() + " x "
                    + player.body().x() + " " + player.fighter().stance().name());
        }
    }

    private void tickBack() {
        rewinder.tick();
        if (outcome() == LevelOutcome.LOST) {
            rewinder.rewindAtLeastTo(timeline.currentStep() - TICKS_BEFORE_A_DEATH);
        }
        presenter.tickBack();
        if (rewinder.ticksRun() % TICKS_PER_REWIND_SOUND == 1 && rewinder.stepsLeft() > 0) {
            services.speaker().play("rewind");
            services.log("rewinding " + rewinder.stepsUndone());
        }
    }

    /** Does nothing unless a rewind is running. */
    void finishRewind() {
        if (rewinder.isRunning()) {
            services.speaker().play("rewind-end");
            services.log("rewound to " + runner.world().ticks() + " with health "
                    + runner.player().health());
            commands.resendHeldInputs();
        }
        rewinder.finish();
    }

    /** A victory cannot be rewound. */
    void rewindWhileHeld(KeyOrButton input) {
        if (outcome() != LevelOutcome.WON) {
            rewinder.press(input);
            rewindBy(1);
        }
    }

    void rewindBy(int steps) {
        rewinder.rewindAtLeastTo(timeline.currentStep() - ticksSinceEnd - steps);
        ticksSinceEnd = 0;
    }

    /** Goes back at once, without showing the steps on the way. */
    void jumpBackBy(int steps) {
        timeline.rewindTo(timeline.currentStep() - steps);
        showReplacedWorld();
    }

    /** Call it after the session has put another world in place of the one on the screen. */
    void showReplacedWorld() {
        commands.resendHeldInputs();
        ticksSinceEnd = outcome() == LevelOutcome.PLAYING ? 0 : ticksSinceEnd;
        presenter.reset();
    }

    /** Records a change that was made outside a tick, such as by the console, and shows its result. */
    void recordOutsideChange(String cause) {
        timeline.recordChange(cause);
        commands.resendAim();
        presenter.reset();
        ticksSinceEnd = 0;
    }

    /** Applies the what-if to the real game, and runs its step again with the same commands. */
    void continueFromWhatIf(WhatIfResult whatIf, String change) {
        timeline.rewindTo(whatIf.original().event().step());
        runner.resume(whatIf.changedWorld());
        commands.saveFireModesToSettings();
        recordOutsideChange("what if " + change);
        advance(whatIf.commands());
        commands.resendHeldInputs();
        services.log("played on with checksum " + runner.world().save().checksum());
    }

    /** Runs one tick for the console or the lens. */
    void advance(List<Command> commands) {
        timeline.advance(commands);
        presenter.scene().tick();
    }

    void retry() {
        session.retry();
        commands.resendHeldInputs();
        presenter.reset();
        ticksSinceEnd = 0;
    }

    LevelOutcome outcome() {
        return runner.world().outcome();
    }

    boolean isOver() {
        return ticksSinceEnd == TICKS_AFTER_THE_END;
    }

    float blend() {
        return clock.blend();
    }
}
