package patternkeep.view.arena;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.Locale;
import patternkeep.arena.GoblinStressTestBattle;
import patternkeep.arena.RecentTaskDurations;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.view.art.Colours;
import patternkeep.view.art.CrosshairCursor;
import patternkeep.view.common.FixedTimestepClock;
import patternkeep.view.common.PlayerCommandCollector;
import patternkeep.view.hud.LevelPresenter;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.KeyHintBar;
import patternkeep.view.ui.Screen;

/** A large fight with its frame times. Input controls either the buttons or the player; the fight never pauses. */
public final class ArenaScreen extends Screen {
    private static final int INITIAL_GOBLINS = 100;
    /** Running all missed ticks after a slow frame would make the next frame even slower. */
    private static final int MAX_TICKS_PER_FRAME = 2;

    private final GoblinStressTestBattle fight;
    private final LevelPresenter presenter;
    private final PlayerCommandCollector commands;
    private final CrosshairCursor crosshair;
    private final FixedTimestepClock clock = new FixedTimestepClock();
    private final RecentTaskDurations frameTimes = new RecentTaskDurations();
    private final RecentTaskDurations drawTimes = new RecentTaskDurations();
    private final Runnable showTitle;
    private boolean fighting;

    public ArenaScreen(GameServices services, Runnable showTitle) {
        super(services, "arena");
        this.showTitle = showTitle;
        Level level = LevelLoader.arena();
        fight = new GoblinStressTestBattle(level.plan(), System::nanoTime);
        presenter = new LevelPresenter(services, level, fight.mapRunner());
        commands = new PlayerCommandCollector(services, fight.mapRunner());
        crosshair = new CrosshairCursor(services.sprites());
        fight.addGoblins(INITIAL_GOBLINS);
        focus.prefer("+1,000");
    }

    @Override
    protected void build(Table root) {
        root.pad(theme.gap(10));
        Table panel = panelAround(createScrollPane(new PerformancePanel(theme, fight, frameTimes, drawTimes)));
        root.add(panel).width(theme.clampedWidth(16)).expand().top().left().row();
        Actor footer =
                fighting ? new KeyHintBar(services).with("More goblins, or leave", InputAction.PAUSE) : buttons();
        root.add(panelAround(footer))
                .width(theme.clampedWidth(fighting ? 16 : 36))
                .padTop(theme.gap(6));
    }

    private Table panelAround(Actor content) {
        Table panel = new Table().pad(theme.gap(8));
        panel.setBackground(theme.background(Colours.withOpacity(Colours.NIGHT, 0.88f), Colours.SLATE, 1));
        panel.add(content).grow();
        return panel;
    }

    private Table buttons() {
        List<FocusableWidget> buttons = List.of(
                button("+100", () -> addGoblins(100)),
                button("+1,000", () -> addGoblins(1_000)),
                button("Maximum", () -> addGoblins(GoblinStressTestBattle.MAX_GOBLINS)),
                button("Reset", () -> services.screens().replaceAll(new ArenaScreen(services, showTitle))),
                button("Fight", () -> setFighting(true)),
                button("Leave", this::goBack));
        Table row = new Table();
        buttons.forEach(button -> row.add(button).growX().space(theme.gap(6)));
        focus.addRow(buttons);
        return row;
    }

    private FocusableWidget button(String text, Runnable action) {
        FocusableWidget button = new FocusableWidget(theme, text).onAccept(action);
        button.padLeft(theme.gap(4)).padRight(theme.gap(4));
        button.add(theme.label(text, theme.fits(30, 0) ? Fonts.Style.BOLD : Fonts.Style.SMALL, Colours.CHALK));
        return button;
    }

    private void addGoblins(int goblins) {
        if (!fight.addGoblins(goblins)) {
            services.showNotice(
                    String.format(Locale.ROOT, "The limit is %,d goblins.", GoblinStressTestBattle.MAX_GOBLINS));
        }
    }

    private void setFighting(boolean wanted) {
        fighting = wanted;
        commands.releaseAll();
        rebuild();
        services.log(fighting ? "arena fighting" : "arena watching");
    }

    @Override
    protected void update(float seconds) {
        // The first frame includes the time to load the arena, so it is not measured.
        if (fight.mapRunner().world().ticks() > 0) {
            frameTimes.add(Math.round(seconds * 1e9));
        }
        commands.applySettings();
        for (int ticks = Math.min(clock.ticksFor(seconds, 1), MAX_TICKS_PER_FRAME); ticks > 0; ticks--) {
            boolean wasSpawning = fight.isSpawning();
            fight.tick(commands.takeCommands(presenter));
            presenter.tick();
            if (wasSpawning && !fight.isSpawning()) {
                services.log("arena holds " + fight.goblins());
            }
        }
    }

    @Override
    protected void drawBackground(boolean covered) {
        presenter.soundtrack().keepPlaying();
        crosshair.setVisible(fighting);
        long began = System.nanoTime();
        services.pixelScaler().draw(presenter.scene().draw(clock.blend()), 1);
        drawTimes.add(System.nanoTime() - began);
    }

    @Override
    protected InputContext inputContext() {
        return fighting ? InputContext.PLAY : InputContext.MENU;
    }

    /** With large text the panel is taller than the window. It has no controls, so the keys scroll it directly. */
    @Override
    protected void onAction(InputAction action) {
        switch (action) {
            case MENU_UP -> scroll(-1);
            case MENU_DOWN -> scroll(1);
            default -> super.onAction(action);
        }
    }

    @Override
    protected boolean onPress(KeyOrButton input) {
        if (!fighting) {
            return false;
        }
        switch (services.bindings().actionOf(InputContext.PLAY, input)) {
            case PAUSE -> setFighting(false);
            case REWIND, LENS, CONSOLE ->
                services.showNotice("The arena is not recorded, so it has no rewind, lens or console.");
            default -> commands.press(input);
        }
        return true;
    }

    @Override
    protected void onRelease(KeyOrButton input) {
        commands.release(input);
    }

    @Override
    protected void onInputLost() {
        setFighting(false);
    }

    @Override
    protected void goBack() {
        services.speaker().play("menu-back");
        showTitle.run();
    }

    @Override
    public void dispose() {
        crosshair.dispose();
        presenter.dispose();
    }
}
