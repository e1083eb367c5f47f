package patternkeep.view.screens;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.campaign.Campaign;
import patternkeep.tools.campaign.Highlight;
import patternkeep.tools.campaign.Report;
import patternkeep.tools.levels.Level;
import patternkeep.tools.saves.Play;
import patternkeep.tools.text.Printable;
import patternkeep.view.art.Crosshair;
import patternkeep.view.art.Ink;
import patternkeep.view.console.DropDown;
import patternkeep.view.hud.SignBanner;
import patternkeep.view.hud.WorldView;
import patternkeep.view.lens.Eyepiece;
import patternkeep.view.lessons.LessonPage;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;

/** The game itself: input becomes commands, commands drive the quest, and its observers draw and sound it. */
final class PlayPage extends Page {
    private final Play play;
    private final WorldView view;
    private final Steering steering;
    private final Rewinder rewinder;
    private final Playing playing;
    private final RewindShow rewindShow;
    private final Crosshair crosshair;
    private final DropDown console;
    private final Eyepiece lens;
    private final Optional<Workbench> workbench;
    private final TitleCard titleCard;

    private PlayPage(Shell shell, Play play, Optional<Workbench> workbench, String aboveTheTitle) {
        super(shell, "play");
        shell.blackBox().follow(play);
        this.play = play;
        this.workbench = workbench;
        titleCard = new TitleCard(theme, aboveTheTitle, level().title());
        view = new WorldView(shell, level(), quest());
        steering = new Steering(shell, quest());
        rewinder = new Rewinder(play.timeline());
        playing = new Playing(shell, play, view, steering, rewinder);
        rewindShow = new RewindShow(shell, rewinder);
        crosshair = new Crosshair(shell.sprites());
        console = new DropDown(shell, quest(), steering.controls(), playing::advance, playing::cut);
        lens = new Eyepiece(
                shell,
                level(),
                quest(),
                play.timeline(),
                this::standStill,
                Optional.of(playing::playOn),
                LessonPage::openOverTheLens);
    }

    static PlayPage begin(Shell shell, Level level) {
        return begin(shell, level, Optional.empty());
    }

    static PlayPage begin(Shell shell, Level level, Optional<Workbench> workbench) {
        Play play = Play.begin(shell.home(), level, new Quest(level.plan(), seed()), shell::tell);
        return new PlayPage(shell, play, workbench, TitleCard.numberOf(level));
    }

    private static long seed() {
        return MathUtils.random.nextLong();
    }

    /** A saved moment may be the middle of a fight, so it waits in the pause menu. */
    static void resume(Shell shell, Play play, boolean paused) {
        PlayPage page = new PlayPage(shell, play, Optional.empty(), TitleCard.numberOf(play.level()));
        shell.pages().replaceAll(page);
        page.steering.letGo();
        if (paused) {
            page.interrupt();
        }
    }

    @Override
    protected void build(Table page) {
        page.pad(theme.gap(10));
        if (console.isOpen()) {
            // The console covers the top. With large text, what is left is all needed for the world.
            page.add(theme.fits(0, 32) ? view.hud().rebuilt() : null)
                    .growX()
                    .expandY()
                    .bottom();
            return;
        }
        Control pause = new Control(theme, "pause").onAccept(this::interrupt).clickable();
        pause.add(theme.label("II", Fonts.Style.SMALL, Ink.MIST));
        float corner = pause.getPrefWidth() + theme.gap(8);
        Table words = rewinder.isRunning()
                ? rewindShow.gauge()
                : new SignBanner(
                        shell, level().scenery().signs(), () -> quest().player().body(), 2 * corner);
        Table foot = new Table();
        foot.add(words).expandX().padLeft(corner);
        foot.add(pause).bottom();
        page.add(view.hud().rebuilt()).growX().row();
        page.stack(lens.overlay(), titleCard.built())
                .grow()
                .minSize(0)
                .prefSize(0)
                .padTop(theme.gap(6))
                .row();
        page.add(foot).growX();
    }

    @Override
    protected void update(float seconds) {
        if (lens.update(seconds)) {
            return;
        }
        titleCard.update(seconds);
        boolean wasRewinding = rewinder.isRunning();
        playing.update(seconds);
        if (rewinder.isRunning() != wasRewinding) {
            rebuild();
        }
        if (playing.isOver() && playing.outcome() == Outcome.LOST) {
            steering.letGo();
            shell.pages().open(new DeathPage(shell, this));
        } else if (playing.isOver() && play.reporter().isReady()) {
            steering.letGo();
            shell.pages().open(new SummaryPage(shell, this, play.reporter().report()));
        }
    }

    /** Going over to the map's editor pauses the game, so a save must get through the pause and death pages. */
    @Override
    protected void updateBeneath(Page top) {
        if (workbench.isPresent() && (top.equals(this) || top instanceof PausePage || top instanceof DeathPage)) {
            workbench.get().edited().ifPresent(edited -> reload(edited, !top.equals(this)));
        }
    }

    private void reload(Level edited, boolean paused) {
        PlayPage next = goOnWith(edited, Campaign.reloaded(edited, quest(), seed()), "Reloaded");
        shell.log("reloaded at x " + next.quest().player().body().x());
        if (paused) {
            shell.pages().open(new PausePage(shell, next, "Reloaded"));
        }
    }

    @Override
    protected boolean paintsEveryPixel() {
        return shell.screen().fillsWindow() && !console.isOpen();
    }

    @Override
    protected void drawBehind(boolean covered) {
        view.soundtrack().keepPlaying();
        float blend = covered ? 1 : playing.blend();
        boolean dimmed = covered && !console.isOpen();
        TextureRegion picture = rewindShow.over(view.scene().draw(blend));
        shell.batch().getTransformMatrix().setToTranslation(0, -console.drop(view.scene()), 0);
        shell.screen().show(picture, dimmed ? 0.5f : 1);
        crosshair.show(!covered);
        if (!dimmed) {
            view.drawLabels(blend);
            console.drawNames(view.scene());
        }
        shell.batch().getTransformMatrix().idt();
    }

    @Override
    protected Layer layer() {
        return Layer.PLAY;
    }

    @Override
    protected boolean takePress(Input input) {
        switch (shell.bindings().actionOf(Layer.PLAY, input)) {
            case PAUSE -> interrupt();
            case REWIND -> playing.rewindWhileHeld(input);
            case CONSOLE -> openConsole();
            case LENS -> openLens();
            default -> {
                if (rewinder.isRunning() || !console.runMacroOn(input)) {
                    steering.press(input);
                }
            }
        }
        return true;
    }

    @Override
    protected void takeRelease(Input input) {
        rewinder.release(input);
        steering.release(input);
    }

    @Override
    protected void interrupt() {
        standStill();
        if (playing.outcome() == Outcome.PLAYING) {
            shell.pages().open(new PausePage(shell, this, "Paused"));
        }
    }

    void openConsole() {
        standStill();
        console.open();
    }

    void openLens() {
        lens.open();
    }

    void openLensOn(Highlight highlight) {
        lens.openOn(highlight.past(), highlight::markIn);
    }

    /** Call this before opening a page over the game. */
    private void standStill() {
        steering.letGo();
        playing.finishRewind();
        rebuild();
    }

    /** Runs an action between ticks, for the pause menu. */
    void perform(Action action) {
        steering.execute(action.onPress());
        play.cut(action.id());
    }

    Playing playing() {
        return playing;
    }

    Quest quest() {
        return play.quest();
    }

    Level level() {
        return play.level();
    }

    void restart() {
        goOnWith(level(), quest().restarted(seed()), TitleCard.numberOf(level()));
    }

    /** Takes the reward of a level that is won, and goes into the next. */
    void goOnStronger(Report report, Boon boon) {
        play.finish(report, boon);
        shell.speaker().play("boon");
        Level next = Campaign.after(level());
        goOnWith(next, quest().followedBy(next.plan(), seed()), TitleCard.numberOf(next));
    }

    /** The last level stays unfinished in its save, so Continue leads to the ending again. */
    void end(Report report) {
        Progress progress = quest().player().progress();
        play.close();
        shell.pages().replaceAll(new EndingPage(shell, progress.totals().plus(report.totals()), progress.points()));
    }

    private PlayPage goOnWith(Level level, Quest next, String aboveTheTitle) {
        play.close();
        PlayPage page =
                new PlayPage(shell, Play.begin(shell.home(), level, next, shell::tell), workbench, aboveTheTitle);
        shell.pages().replaceAll(page);
        shell.log("began " + Printable.of(level.title()));
        return page;
    }

    void leave() {
        shell.log("left with checksum " + quest().world().save().checksum());
        // First, so that the title can offer this play's save.
        play.close();
        workbench.ifPresent(Workbench::close);
        shell.pages().replaceAll(new TitlePage(shell));
    }

    @Override
    public void dispose() {
        play.close();
        List.of(crosshair, rewindShow, view, lens).forEach(Disposable::dispose);
    }
}
