package patternkeep.view.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Bindings;
import patternkeep.tools.campaign.Records;
import patternkeep.tools.console.MacroBook;
import patternkeep.tools.console.Recall;
import patternkeep.tools.crash.BlackBox;
import patternkeep.tools.lens.Lens;
import patternkeep.tools.lessons.School;
import patternkeep.tools.settings.Dial;
import patternkeep.tools.settings.Settings;
import patternkeep.tools.settings.SettingsFile;
import patternkeep.view.art.PixelScreen;
import patternkeep.view.art.Sprites;
import patternkeep.view.audio.Speaker;
import patternkeep.view.input.Gamepads;
import patternkeep.view.input.InputNames;
import patternkeep.view.input.KeyLayout;
import patternkeep.view.input.Prompts;

/** What every page works with: the theme, the speaker, the settings, the devices and the other pages. */
public final class Shell implements Disposable {
    /** The log of a game that keeps none. */
    public static final Consumer<String> NO_LOG = line -> {};

    /** Nothing tells of a change of the keyboard's layout, so key caps look for one this often. */
    private static final int FRAMES_BETWEEN_LOOKS = 120;

    private final SpriteBatch batch = new SpriteBatch(4000);
    private final Sprites sprites = new Sprites();
    private final Theme theme = new Theme(sprites);
    private final PixelScreen screen = new PixelScreen(batch);
    private final Stage stage = new Stage(new ScreenViewport(), batch);
    private final Table noticeHolder = new Table();
    private final SettingsFile settings;
    private final Speaker speaker;
    private final Notices notices;
    private final Consumer<String> log;
    private final boolean logging;
    private final Pages pages;
    private final Prompts prompts;
    private final Router router;
    private final Gamepads gamepads;
    private final Path home;
    private final MacroBook macros;
    private final Records records;
    private final Recall recall = new Recall();
    private final Lens lens = new Lens();
    private final BlackBox blackBox = new BlackBox();
    private Bindings bindings;
    private @Nullable School school;

    public Shell(
            SettingsFile settings,
            Path home,
            Speaker speaker,
            KeyLayout layout,
            Notices notices,
            Consumer<String> log) {
        this.settings = settings;
        this.home = home;
        this.macros = MacroBook.open(home, notices);
        this.records = new Records(home, notices);
        this.speaker = speaker;
        this.notices = notices;
        this.log = blackBox.andThen(log);
        this.logging = !log.equals(NO_LOG);
        bindings = settings.current().controls().bindings();
        pages = new Pages(stage, this.log);
        prompts = new Prompts(this::bindings, new InputNames(layout, theme.fonts()::canDraw));
        router = new Router(stage, pages, prompts, this::bindings, layout);
        gamepads = new Gamepads(router, settings::current);
        noticeHolder.setFillParent(true);
        noticeHolder.setTouchable(Touchable.disabled);
        stage.addActor(noticeHolder);
        fitWindow();
    }

    public void frame(float seconds) {
        notices.update(seconds, noticeHolder, this, fitWindow());
        router.update(seconds);
        pages.frame(seconds);
    }

    private boolean fitWindow() {
        int width = Gdx.graphics.getWidth();
        int height = Gdx.graphics.getHeight();
        boolean changed = theme.fit(width, height, settings().get(Dial.TEXT_SIZE));
        if (changed) {
            screen.fit(width, height);
            stage.getViewport().update(width, height, true);
            pages.rebuildAll();
            log.accept("window " + width + "x" + height);
        }
        return changed;
    }

    public Settings settings() {
        return settings.current();
    }

    /** In force at once, and saved soon after. */
    public void change(UnaryOperator<Settings> change) {
        Settings before = settings();
        Settings after = change.apply(before);
        if (!after.equals(before)) {
            settings.update(after);
        }
        if (!after.controls().equals(before.controls())) {
            bindings = after.controls().bindings();
            pages.rebuildAll();
        }
    }

    public Bindings bindings() {
        return bindings;
    }

    /** Shows the input that is bound to an action, on the device that the player used last. */
    public Table keyCap(Action action) {
        return theme.keyCap(this::promptsVersion, () -> prompts.of(action));
    }

    private long promptsVersion() {
        return Gdx.graphics.getFrameId() / FRAMES_BETWEEN_LOOKS + prompts.switches();
    }

    /** Ask before putting together a line on every tick. */
    public boolean isLogging() {
        return logging;
    }

    public void log(String line) {
        log.accept(line);
    }

    /** Shows a notice at the top of the window. Any thread may call it. */
    public void tell(String notice) {
        notices.accept(notice);
    }

    /** Takes away a notice that no longer holds. */
    public void withdraw(String notice) {
        notices.withdraw(notice);
    }

    /** The per-user folder. */
    public Path home() {
        return home;
    }

    /** Made when it is first needed, so that it costs the title screen nothing. */
    public School school() {
        if (school == null) {
            school = School.in(home, notices);
        }
        return school;
    }

    public Records records() {
        return records;
    }

    public MacroBook macros() {
        return macros;
    }

    /** The console's earlier lines, from any level. */
    public Recall recall() {
        return recall;
    }

    /** One for the whole game, since it is slow to warm up. */
    public Lens lens() {
        return lens;
    }

    public BlackBox blackBox() {
        return blackBox;
    }

    public SpriteBatch batch() {
        return batch;
    }

    public Sprites sprites() {
        return sprites;
    }

    public Theme theme() {
        return theme;
    }

    public PixelScreen screen() {
        return screen;
    }

    public Speaker speaker() {
        return speaker;
    }

    public Pages pages() {
        return pages;
    }

    public Prompts prompts() {
        return prompts;
    }

    public Router router() {
        return router;
    }

    public Gamepads gamepads() {
        return gamepads;
    }

    @Override
    public void dispose() {
        List.of(pages, stage, screen, theme, sprites, batch, speaker).forEach(Disposable::dispose);
    }
}
