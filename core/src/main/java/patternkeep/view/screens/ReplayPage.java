package patternkeep.view.screens;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import patternkeep.rules.Ticks;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.tools.replays.Replay;
import patternkeep.view.art.Ink;
import patternkeep.view.hud.WorldView;
import patternkeep.view.lens.Eyepiece;
import patternkeep.view.lessons.LessonPage;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Meter;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;

/** A recorded play, with a bar to seek in and the buttons of a player. */
final class ReplayPage extends Page {
    private static final int SKIP_SECONDS = 5;

    private final Replay replay;
    private final WorldView view;
    private final Projector projector;
    private final Eyepiece lens;

    ReplayPage(Shell shell, Replay replay) {
        super(shell, "replay");
        shell.blackBox().follow(replay);
        this.replay = replay;
        view = new WorldView(shell, replay.level(), replay.quest());
        projector = new Projector(shell, replay, view);
        lens = new Eyepiece(
                shell,
                replay.level(),
                replay.quest(),
                replay,
                projector::pause,
                Optional.empty(),
                LessonPage::openOverTheLens);
        // Opening the lens has paused it, so this plays it.
        lens.onBreakSet(projector::toggle);
        focus.prefer("play");
    }

    @Override
    protected void build(Table page) {
        Table panel = new Table().pad(theme.gap(8));
        panel.setBackground(theme.plate(Ink.faded(Ink.NIGHT, 0.85f), Ink.SLATE, 1));
        panel.defaults().space(theme.gap(6));
        if (replay.hasOtherRules()) {
            String warning = "Recorded under other rules. The world jumps back on course every two seconds.";
            panel.add(theme.paragraph(warning, Fonts.Style.SMALL, Ink.AMBER))
                    .growX()
                    .row();
        }
        panel.add(focus.add(seekBar())).growX().row();
        panel.add(buttons()).growX();
        page.pad(theme.gap(10));
        page.add(view.hud().rebuilt()).growX().row();
        page.add(lens.overlay()).grow().padTop(theme.gap(6)).row();
        page.add(panel).width(theme.atMost(44));
    }

    private Control seekBar() {
        Meter meter = new Meter(theme, () -> (double) replay.now() / Math.max(1, replay.length()), 1, Ink.ICE);
        Control bar = new Control(theme, "seek").onAdjust(this::skip);
        bar.add(theme.live(() -> PlayTime.of(replay.now()), Fonts.Style.SMALL, Ink.CHALK))
                .minWidth(theme.em(2.2f));
        bar.add(meter.draggable(theme.gap(10), share -> projector.seek((int) Math.round(share * replay.length()))))
                .growX()
                .fillY()
                .pad(0, theme.gap(8), 0, theme.gap(8));
        bar.add(theme.label(PlayTime.of(replay.length()), Fonts.Style.SMALL, Ink.MIST));
        return bar;
    }

    private Table buttons() {
        List<Control> buttons = List.of(
                button("earlier", () -> "−" + SKIP_SECONDS + " s", () -> skip(-SKIP_SECONDS)),
                button("play", this::playWord, projector::toggle),
                button("later", () -> "+" + SKIP_SECONDS + " s", () -> skip(SKIP_SECONDS)),
                button("speed", () -> (theme.fits(40, 0) ? "Speed " : "") + projector.speed(), projector::nextSpeed),
                button("lens", () -> "Lens", lens::open),
                button("close", () -> "Close", this::back));
        Table row = new Table();
        row.defaults().growX().uniformX().space(theme.gap(6));
        buttons.forEach(row::add);
        focus.addRow(buttons);
        return row;
    }

    private Control button(String id, Supplier<String> text, Runnable action) {
        Control button = new Control(theme, id).onAccept(action);
        button.padLeft(theme.gap(4)).padRight(theme.gap(4));
        button.add(theme.live(text, Fonts.Style.SMALL, Ink.CHALK));
        return button;
    }

    private String playWord() {
        if (projector.isRunning()) {
            return "Pause";
        }
        return projector.hasEnded() ? "Again" : "Play";
    }

    private void skip(int seconds) {
        projector.seek(replay.now() + seconds * Ticks.PER_SECOND);
    }

    @Override
    protected void update(float seconds) {
        if (!lens.update(seconds)) {
            projector.update(seconds);
        }
    }

    /** The lens opens as in play, unless the menu needs its input. */
    @Override
    protected boolean takePress(Input input) {
        boolean opens = shell.bindings().actionOf(Layer.PLAY, input) == Action.LENS
                && shell.bindings().actionOf(Layer.MENU, input) == Action.NONE;
        if (opens) {
            lens.open();
        }
        return opens;
    }

    @Override
    protected boolean paintsEveryPixel() {
        return shell.screen().fillsWindow();
    }

    @Override
    protected void drawBehind(boolean covered) {
        view.soundtrack().keepPlaying();
        shell.screen().show(view.scene().draw(projector.blend()), 1);
        view.drawLabels(projector.blend());
    }

    @Override
    protected void interrupt() {
        projector.pause();
    }

    @Override
    protected void back() {
        shell.speaker().play("menu-back");
        shell.pages().replaceAll(new TitlePage(shell));
        shell.pages().open(new ShelfPage(shell));
    }

    @Override
    public void dispose() {
        view.dispose();
        lens.dispose();
    }
}
