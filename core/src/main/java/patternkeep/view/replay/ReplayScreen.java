package patternkeep.view.replay;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import patternkeep.crash.CrashRecording;
import patternkeep.input.InputAction;
import patternkeep.input.KeyOrButton;
import patternkeep.io.BadInputException;
import patternkeep.replay.ReplayPlayback;
import patternkeep.replay.format.Recording;
import patternkeep.rules.TickRate;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.view.art.Colours;
import patternkeep.view.common.FixedTimestepClock;
import patternkeep.view.common.PlayTimeFormat;
import patternkeep.view.hud.LevelPresenter;
import patternkeep.view.lens.LensController;
import patternkeep.view.lessons.LessonScreen;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.MeterBar;
import patternkeep.view.ui.Screen;

/** Shows a replay, with a seek bar and playback buttons. */
public final class ReplayScreen extends Screen {
    private static final int SKIP_SECONDS = 5;
    private static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 4.0);

    private final ReplayPlayback replay;
    private final LevelPresenter presenter;
    private final LensController lens;
    private final FixedTimestepClock clock = new FixedTimestepClock();
    private int speedIndex = SPEEDS.indexOf(1.0);
    private boolean running = true;
    private CompiledUserCode shownCode = CompiledUserCode.none();

    public ReplayScreen(GameServices services, ReplayPlayback replay) {
        super(services, "replay");
        services.crashTracker().track(replay);
        this.replay = replay;
        replay.installCarriedCode();
        presenter = new LevelPresenter(services, replay.level(), replay.mapRunner());
        lens = new LensController(
                services,
                replay.level(),
                replay.mapRunner(),
                replay,
                this::pause,
                Optional.empty(),
                LessonScreen::openOverTheLens);
        // Opening the lens paused the replay, so this toggle starts it again.
        lens.onBreakSet(this::togglePlaying);
        focus.prefer("play");
    }

    /** Runs the code that the recording carries. If it cannot be opened, this only shows a notice. */
    static void openTrusted(GameServices services, Recording recording) {
        try {
            services.screens().replaceAll(new ReplayScreen(services, ReplayPlayback.prepareTrusted(recording)));
        } catch (BadInputException damage) {
            services.showNotice(damage.getMessage());
        }
    }

    @Override
    protected boolean installsOtherCode() {
        return true;
    }

    @Override
    protected void build(Table root) {
        Table panel = new Table().pad(theme.gap(8));
        panel.setBackground(theme.background(Colours.withOpacity(Colours.NIGHT, 0.85f), Colours.SLATE, 1));
        panel.defaults().space(theme.gap(6));
        if (replay.hasOtherRules()) {
            String warning = "Another version recorded this. Positions are corrected every two seconds.";
            panel.add(theme.paragraph(warning, Fonts.Style.SMALL, Colours.AMBER))
                    .growX()
                    .row();
        }
        panel.add(focus.add(seekBar())).growX().row();
        panel.add(buttons()).growX();
        root.pad(theme.gap(10));
        root.add(presenter.hud().rebuild()).growX().row();
        root.add(lens.overlay()).grow().padTop(theme.gap(6)).row();
        root.add(panel).width(theme.clampedWidth(44));
    }

    private FocusableWidget seekBar() {
        MeterBar meter =
                new MeterBar(theme, () -> (double) replay.currentStep() / Math.max(1, replay.length()), 1, Colours.ICE);
        FocusableWidget bar = new FocusableWidget(theme, "seek").onAdjust(this::skip);
        bar.add(theme.liveLabel(() -> PlayTimeFormat.toSeconds(replay.currentStep()), Fonts.Style.SMALL, Colours.CHALK))
                .minWidth(theme.em(2.2f));
        bar.add(meter.draggable(theme.gap(10), share -> seek((int) Math.round(share * replay.length()))))
                .growX()
                .fillY()
                .pad(0, theme.gap(8), 0, theme.gap(8));
        bar.add(theme.caption(PlayTimeFormat.toSeconds(replay.length())));
        return bar;
    }

    private Table buttons() {
        List<FocusableWidget> buttons = List.of(
                button("earlier", () -> "−" + SKIP_SECONDS + " s", () -> skip(-SKIP_SECONDS)),
                button("play", this::playButtonText, this::togglePlaying),
                button("later", () -> "+" + SKIP_SECONDS + " s", () -> skip(SKIP_SECONDS)),
                button("speed", () -> (theme.fits(40, 0) ? "Speed " : "") + speedText(), this::nextSpeed),
                button("lens", () -> "Lens", lens::open),
                button("close", () -> "Close", this::goBack));
        Table row = new Table();
        row.defaults().growX().uniformX().space(theme.gap(6));
        buttons.forEach(row::add);
        focus.addRow(buttons);
        return row;
    }

    private FocusableWidget button(String id, Supplier<String> text, Runnable action) {
        FocusableWidget button = new FocusableWidget(theme, id).onAccept(action);
        button.padLeft(theme.gap(4)).padRight(theme.gap(4));
        button.add(theme.liveLabel(text, Fonts.Style.SMALL, Colours.CHALK));
        return button;
    }

    private String playButtonText() {
        if (running) {
            return "Pause";
        }
        return hasEnded() ? "Again" : "Play";
    }

    private void skip(int seconds) {
        seek(replay.currentStep() + seconds * TickRate.PER_SECOND);
    }

    @Override
    protected void update(float seconds) {
        if (!shownCode.equals(CompiledUserCode.installed())) {
            // The replay has reached another version of the code that it carries.
            shownCode = CompiledUserCode.installed();
            lens.onCodeReplaced();
            services.sprites().forgetFallbacks();
        }
        if (lens.update(seconds)) {
            return;
        }
        for (int ticks = clock.ticksFor(seconds, SPEEDS.get(speedIndex)); ticks > 0 && running; ticks--) {
            runOrReportDamage(this::step);
        }
    }

    private void step() {
        if (replay.step()) {
            presenter.reset();
        }
        presenter.tick();
        if (hasEnded()) {
            pause();
        }
    }

    private void seek(int step) {
        runOrReportDamage(() -> replay.seek(step));
        presenter.reset();
        logPosition("at");
    }

    private void runOrReportDamage(Runnable move) {
        try {
            move.run();
        } catch (BadInputException damage) {
            CrashRecording.rethrowIfGameBug(replay, damage);
            pause();
            services.showNotice(damage.getMessage());
        }
    }

    /** At the end, it plays from the start again. */
    private void togglePlaying() {
        if (running) {
            pause();
            return;
        }
        if (hasEnded()) {
            seek(0);
        }
        running = true;
        logPosition("playing from");
    }

    private void pause() {
        running = false;
        logPosition(hasEnded() ? "ended at" : "paused at");
    }

    private void logPosition(String what) {
        services.log("replay " + what + " " + replay.currentStep() + " checksum "
                + replay.mapRunner().world().save().checksum());
    }

    private void nextSpeed() {
        speedIndex = (speedIndex + 1) % SPEEDS.size();
        services.log("replay speed " + speedText());
    }

    private String speedText() {
        return BigDecimal.valueOf(SPEEDS.get(speedIndex)).stripTrailingZeros().toPlainString() + "×";
    }

    private boolean hasEnded() {
        return replay.currentStep() == replay.length();
    }

    @Override
    protected boolean onPress(KeyOrButton input) {
        boolean opens = triggersPlayAction(input, InputAction.LENS);
        if (opens) {
            lens.open();
        }
        return opens;
    }

    @Override
    protected boolean paintsEveryPixel() {
        return services.pixelScaler().fillsWindow();
    }

    @Override
    protected void drawBackground(boolean covered) {
        presenter.soundtrack().keepPlaying();
        float blend = running ? clock.blend() : 1;
        services.pixelScaler().draw(presenter.scene().draw(blend), 1);
        presenter.drawLabels(blend);
    }

    @Override
    protected void onInputLost() {
        pause();
    }

    @Override
    protected void goBack() {
        services.speaker().play("menu-back");
        services.showTitle();
        screens.open(new ReplayListScreen(services));
    }

    @Override
    public void dispose() {
        presenter.dispose();
        lens.dispose();
        replay.close();
    }
}
