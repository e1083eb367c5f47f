package patternkeep.view.replay;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.replay.Replay;
import patternkeep.rules.TickRate;
import patternkeep.view.art.Colours;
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

    private final Replay replay;
    private final LevelPresenter presenter;
    private final ReplayPlaybackControl playback;
    private final LensController lens;
    private final Runnable showTitle;

    public ReplayScreen(GameServices services, Replay replay, Runnable showTitle) {
        super(services, "replay");
        services.crashTracker().track(replay);
        this.replay = replay;
        this.showTitle = showTitle;
        presenter = new LevelPresenter(services, replay.level(), replay.mapRunner());
        playback = new ReplayPlaybackControl(services, replay, presenter);
        lens = new LensController(
                services,
                replay.level(),
                replay.mapRunner(),
                replay,
                playback::pause,
                Optional.empty(),
                LessonScreen::openOverTheLens);
        // Opening the lens paused the replay, so this toggle starts it again.
        lens.onBreakSet(playback::togglePlaying);
        focus.prefer("play");
    }

    @Override
    protected void build(Table root) {
        Table panel = new Table().pad(theme.gap(8));
        panel.setBackground(theme.background(Colours.withOpacity(Colours.NIGHT, 0.85f), Colours.SLATE, 1));
        panel.defaults().space(theme.gap(6));
        if (replay.hasOtherRules()) {
            String warning = "Recorded under other rules. The world jumps back on course every two seconds.";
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
        bar.add(meter.draggable(theme.gap(10), share -> playback.seek((int) Math.round(share * replay.length()))))
                .growX()
                .fillY()
                .pad(0, theme.gap(8), 0, theme.gap(8));
        bar.add(theme.label(PlayTimeFormat.toSeconds(replay.length()), Fonts.Style.SMALL, Colours.MIST));
        return bar;
    }

    private Table buttons() {
        List<FocusableWidget> buttons = List.of(
                button("earlier", () -> "−" + SKIP_SECONDS + " s", () -> skip(-SKIP_SECONDS)),
                button("play", this::playButtonText, playback::togglePlaying),
                button("later", () -> "+" + SKIP_SECONDS + " s", () -> skip(SKIP_SECONDS)),
                button("speed", () -> (theme.fits(40, 0) ? "Speed " : "") + playback.speedText(), playback::nextSpeed),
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
        if (playback.isRunning()) {
            return "Pause";
        }
        return playback.hasEnded() ? "Again" : "Play";
    }

    private void skip(int seconds) {
        playback.seek(replay.currentStep() + seconds * TickRate.PER_SECOND);
    }

    @Override
    protected void update(float seconds) {
        if (!lens.update(seconds)) {
            playback.update(seconds);
        }
    }

    /** The lens input works as in play, unless the menu uses it. */
    @Override
    protected boolean onPress(Input input) {
        boolean opens = services.bindings().actionOf(InputContext.PLAY, input) == InputAction.LENS
                && services.bindings().actionOf(InputContext.MENU, input) == InputAction.NONE;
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
        services.pixelScaler().draw(presenter.scene().draw(playback.blend()), 1);
        presenter.drawLabels(playback.blend());
    }

    @Override
    protected void onInputLost() {
        playback.pause();
    }

    @Override
    protected void goBack() {
        services.speaker().play("menu-back");
        showTitle.run();
        services.screens().open(new ReplayListScreen(services, showTitle));
    }

    @Override
    public void dispose() {
        presenter.dispose();
        lens.dispose();
    }
}
