package patternkeep.view.screens;

import java.util.List;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Input;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.lens.WhatIf;
import patternkeep.tools.saves.Play;
import patternkeep.tools.settings.Dial;
import patternkeep.view.hud.WorldView;
import patternkeep.view.ui.Shell;

/** One go at a level, tick by tick: forwards with the player's commands, or backwards while they rewind. */
final class Playing {
    /** A death or a victory is seen before the page that follows it. */
    private static final int TICKS_AFTER_THE_END = 70;

    /** However short the press, a rewind from death ends this long before it. */
    private static final int TICKS_BEFORE_A_DEATH = 45;

    /** The length of the sound, so that one runs into the next. */
    private static final int TICKS_PER_REWIND_SOUND = 24;

    private static final int TICKS_BETWEEN_LOG_LINES = 10;

    private final Shell shell;
    private final Play play;
    private final Quest quest;
    private final WorldView view;
    private final Steering steering;
    private final Rewinder rewinder;
    private final TickClock clock = new TickClock();
    private final HitStop hitStop = new HitStop();
    private int ticksSinceEnd;

    Playing(Shell shell, Play play, WorldView view, Steering steering, Rewinder rewinder) {
        this.shell = shell;
        this.play = play;
        this.quest = play.quest();
        this.view = view;
        this.steering = steering;
        this.rewinder = rewinder;
        quest.events().subscribe(this::notice);
    }

    private void notice(GameEvent event) {
        if (shell.isLogging()) {
            shell.log("event " + event);
        }
        int ticks = hitStop.ticksFor(event, quest.player().id(), shell.settings());
        if (ticks > 0) {
            clock.hold(ticks);
        }
    }

    void update(float seconds) {
        steering.followSettings();
        int ticks = clock.ticksFor(seconds, shell.settings().get(Dial.GAME_SPEED) / 100.0);
        for (; ticks > 0 && !isOver(); ticks--) {
            if (rewinder.isWanted()) {
                tickBack();
            } else {
                finishRewind();
                tick();
            }
        }
    }

    private void tick() {
        hitStop.tick();
        boolean undecided = outcome() == Outcome.PLAYING;
        play.timeline().advance(undecided ? steering.take(view) : List.of());
        ticksSinceEnd += undecided ? 0 : 1;
        view.tick();
        if (shell.isLogging() && quest.world().ticks() % TICKS_BETWEEN_LOG_LINES == 0) {
            Creature player = quest.player();
            shell.log("tick " + quest.world().ticks() + " x " + player.body().x() + " "
                    + player.fighter().stance().name());
        }
    }

    private void tickBack() {
        rewinder.tick();
        if (outcome() == Outcome.LOST) {
            rewinder.goAtLeastTo(play.timeline().now() - TICKS_BEFORE_A_DEATH);
        }
        view.tickBack();
        if (rewinder.ticksRun() % TICKS_PER_REWIND_SOUND == 1 && rewinder.stepsLeft() > 0) {
            shell.speaker().play("rewind");
            shell.log("rewinding " + rewinder.stepsUndone());
        }
    }

    /** Does nothing unless a rewind is running. */
    void finishRewind() {
        if (rewinder.isRunning()) {
            shell.speaker().play("rewind-end");
            shell.log("rewound to " + quest.world().ticks() + " with health "
                    + quest.player().health());
            steering.startAfresh();
        }
        rewinder.finish();
    }

    /** A victory stands; anything else can be taken back. */
    void rewindWhileHeld(Input input) {
        if (outcome() != Outcome.WON) {
            rewinder.press(input);
            rewindBy(1);
        }
    }

    void rewindBy(int steps) {
        rewinder.goAtLeastTo(play.timeline().now() - ticksSinceEnd - steps);
        ticksSinceEnd = 0;
    }

    /** Records a change that no tick made, and shows its result. */
    void cut(String cause) {
        play.timeline().cut(cause);
        steering.forgetAim();
        view.cut();
        ticksSinceEnd = 0;
    }

    /** The step that the lens compared runs for real, with the commands that it had. */
    void playOn(WhatIf whatIf, String change) {
        play.timeline().rewindTo(whatIf.was().mark().step());
        quest.resume(whatIf.changed());
        steering.adoptSlots();
        cut("what if " + change);
        advance(whatIf.commands());
        steering.startAfresh();
        shell.log("played on with checksum " + quest.world().save().checksum());
    }

    /** A tick that the console or the lens orders. */
    void advance(List<Command> commands) {
        play.timeline().advance(commands);
        view.scene().tick();
    }

    void retry() {
        play.retry();
        steering.startAfresh();
        view.cut();
        ticksSinceEnd = 0;
    }

    Outcome outcome() {
        return quest.world().outcome();
    }

    boolean isOver() {
        return ticksSinceEnd == TICKS_AFTER_THE_END;
    }

    float blend() {
        return clock.blend();
    }
}
