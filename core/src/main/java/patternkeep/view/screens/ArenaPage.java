package patternkeep.view.screens;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.Locale;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.tools.arena.Gauge;
import patternkeep.tools.arena.Melee;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;
import patternkeep.view.arena.CostPanel;
import patternkeep.view.art.Crosshair;
import patternkeep.view.art.Ink;
import patternkeep.view.hud.WorldView;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Hints;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;

/** A melee beside its costs. The controls work either the buttons or the fighter, and the fight runs on in both cases. */
final class ArenaPage extends Page {
    private static final int FIRST_GOBLINS = 100;
    /** A slow frame that ran all the ticks that it owes would make the next one slower still. */
    private static final int MOST_TICKS_A_FRAME = 2;

    private final Melee melee;
    private final WorldView view;
    private final Steering steering;
    private final Crosshair crosshair;
    private final TickClock clock = new TickClock();
    private final Gauge frames = new Gauge();
    private final Gauge drawing = new Gauge();
    private boolean fighting;

    ArenaPage(Shell shell) {
        super(shell, "arena");
        Level level = Levels.arena();
        melee = new Melee(level.plan(), System::nanoTime);
        view = new WorldView(shell, level, melee.quest());
        steering = new Steering(shell, melee.quest());
        crosshair = new Crosshair(shell.sprites());
        melee.pour(FIRST_GOBLINS);
        focus.prefer("+1,000");
    }

    @Override
    protected void build(Table page) {
        page.pad(theme.gap(10));
        page.add(plate(scrolling(new CostPanel(theme, melee, frames, drawing))))
                .width(theme.atMost(14.5f))
                .expand()
                .top()
                .left()
                .row();
        Actor foot = fighting ? new Hints(shell).with("More goblins, or leave", Action.PAUSE) : buttons();
        page.add(plate(foot)).width(theme.atMost(fighting ? 16 : 36)).padTop(theme.gap(6));
    }

    private Table plate(Actor content) {
        Table plate = new Table().pad(theme.gap(8));
        plate.setBackground(theme.plate(Ink.faded(Ink.NIGHT, 0.88f), Ink.SLATE, 1));
        plate.add(content).grow();
        return plate;
    }

    private Table buttons() {
        List<Control> buttons = List.of(
                button("+100", () -> pour(100)),
                button("+1,000", () -> pour(1_000)),
                button("Fill", () -> pour(Melee.MOST_GOBLINS)),
                button("Empty", () -> shell.pages().replaceAll(new ArenaPage(shell))),
                button("Fight", () -> setFighting(true)),
                button("Leave", this::back));
        Table row = new Table();
        buttons.forEach(button -> row.add(button).growX().space(theme.gap(6)));
        focus.addRow(buttons);
        return row;
    }

    private Control button(String text, Runnable action) {
        Control button = new Control(theme, text).onAccept(action);
        button.padLeft(theme.gap(4)).padRight(theme.gap(4));
        button.add(theme.label(text, theme.fits(30, 0) ? Fonts.Style.BOLD : Fonts.Style.SMALL, Ink.CHALK));
        return button;
    }

    private void pour(int goblins) {
        if (!melee.pour(goblins)) {
            shell.tell(String.format(Locale.ROOT, "The arena holds %,d goblins.", Melee.MOST_GOBLINS));
        }
    }

    private void setFighting(boolean wanted) {
        fighting = wanted;
        steering.letGo();
        rebuild();
        shell.log(fighting ? "arena fighting" : "arena watching");
    }

    @Override
    protected void update(float seconds) {
        // The frame before the first tick went into loading the arena.
        if (melee.quest().world().ticks() > 0) {
            frames.add(Math.round(seconds * 1e9));
        }
        steering.followSettings();
        for (int ticks = Math.min(clock.ticksFor(seconds, 1), MOST_TICKS_A_FRAME); ticks > 0; ticks--) {
            boolean pouring = melee.isPouring();
            melee.tick(steering.take(view));
            view.tick();
            if (pouring && !melee.isPouring()) {
                shell.log("arena holds " + melee.goblins());
            }
        }
    }

    @Override
    protected void drawBehind(boolean covered) {
        view.soundtrack().keepPlaying();
        crosshair.show(fighting);
        long began = System.nanoTime();
        shell.screen().show(view.scene().draw(clock.blend()), 1);
        drawing.add(System.nanoTime() - began);
    }

    @Override
    protected Layer layer() {
        return fighting ? Layer.PLAY : Layer.MENU;
    }

    /** In large text the costs outgrow the window, and there is nothing among them for the focus to scroll to. */
    @Override
    protected void act(Action action) {
        switch (action) {
            case MENU_UP -> scroll(-1);
            case MENU_DOWN -> scroll(1);
            default -> super.act(action);
        }
    }

    @Override
    protected boolean takePress(Input input) {
        if (!fighting) {
            return false;
        }
        switch (shell.bindings().actionOf(Layer.PLAY, input)) {
            case PAUSE -> setFighting(false);
            case REWIND, LENS, CONSOLE ->
                shell.tell("The arena keeps no history, so it has no rewind, lens or console.");
            default -> steering.press(input);
        }
        return true;
    }

    @Override
    protected void takeRelease(Input input) {
        steering.release(input);
    }

    @Override
    protected void interrupt() {
        setFighting(false);
    }

    @Override
    protected void back() {
        shell.speaker().play("menu-back");
        shell.pages().replaceAll(new TitlePage(shell));
    }

    @Override
    public void dispose() {
        crosshair.dispose();
        view.dispose();
    }
}
