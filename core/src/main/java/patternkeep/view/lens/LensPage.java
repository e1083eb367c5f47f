package patternkeep.view.lens;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.tools.lens.trace.Call;
import patternkeep.tools.lens.trace.Cursor;
import patternkeep.tools.lens.values.Part;
import patternkeep.tools.text.Printable;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;

/** The game, frozen, with one thing that happened laid open. */
final class LensPage extends Page {
    private static final float SECONDS_BEFORE_A_MESSAGE = 0.3f;

    private final Eyepiece eyepiece;
    private final Study study;
    private final Kit kit;
    private final TimelinePane timeline;
    private final long openedAt = System.nanoTime();
    private float patience = SECONDS_BEFORE_A_MESSAGE;
    private @Nullable Open open;
    private @Nullable Cursor shown;

    /** What there is once a mark has been traced. */
    private record Open(Exhibit exhibit, Walk walk, WorldPane world, Panes panes) {}

    LensPage(Shell shell, Eyepiece eyepiece, Study study) {
        super(shell, "lens");
        this.eyepiece = eyepiece;
        this.study = study;
        kit = new Kit(shell);
        timeline = new TimelinePane(shell, study);
    }

    @Override
    protected void update(float seconds) {
        if (study.catchUp()) {
            study.exhibit()
                    .filter(found -> open == null || !found.equals(open.exhibit()))
                    .ifPresent(this::lay);
            study.fault().ifPresent(fault -> shell.log("lens fault " + fault));
            if (study.isListed()) {
                shell.log("lens lists " + study.shown().size());
            }
            rebuild();
        }
        if (open != null) {
            open.walk().update(seconds);
            follow(open);
        } else if (patience > 0) {
            patience -= seconds;
            rebuild();
        }
    }

    /** The dimmed game stays in view at first, so that a quick opening flashes no message. */
    private boolean isOpening() {
        return patience > 0 && !study.isListed();
    }

    private void lay(Exhibit exhibit) {
        if (open == null) {
            Walk walk = new Walk(exhibit.trace());
            WorldPane world = new WorldPane(shell, eyepiece.diorama(0), this::inspect);
            open = new Open(exhibit, walk, world, new Panes(shell, study, walk, world, this::act));
            follow(open);
            shell.log("lens opened in " + (System.nanoTime() - openedAt) / 1_000_000 + " ms");
        } else {
            open.walk().begin(exhibit.trace());
            open = new Open(exhibit, open.walk(), open.world(), open.panes());
        }
        shell.log("lens event " + Printable.of(exhibit.mark().words()));
    }

    private void follow(Open now) {
        Cursor cursor = now.walk().cursor();
        Exhibit exhibit = now.exhibit();
        // Every frame, since another page may have used the picture meanwhile.
        now.world().show(cursor.isAtEnd() ? exhibit.after() : exhibit.before(), exhibit.mark());
        if (!cursor.equals(shown)) {
            shown = cursor;
            now.panes().show(cursor);
            Call call = cursor.call();
            shell.log("lens at " + cursor.position() + " " + cursor.stop().sort() + " "
                    + call.receiver().type() + "." + Printable.of(call.text()) + " line "
                    + cursor.stop().line());
            rebuild();
        }
    }

    @Override
    protected void build(Table page) {
        if (open == null && isOpening()) {
            return;
        }
        kit.cover(page);
        if (open == null) {
            Table blank = new Blank(kit, study).built(this::act);
            page.add(blank).width(theme.atMost(32));
            Kit.settle(page, blank);
            return;
        }
        Bars bars = new Bars(kit, study, open.walk(), this::act);
        Table headline = bars.headline(open.exhibit().mark());
        Table buttons = bars.buttons(open.panes().next());
        Table panes = open.panes().built();
        page.defaults().growX().minWidth(0).prefWidth(0);
        page.add(headline).row();
        page.add(panes).grow().minHeight(0).prefHeight(0).row();
        if (theme.fits(40, 24) || open.panes().showsEvents()) {
            page.add(bars.timeline(timeline)).row();
        }
        page.add(buttons);
        Kit.settle(page, headline, buttons, panes);
    }

    @Override
    protected Layer layer() {
        return Layer.LENS;
    }

    @Override
    protected boolean takePress(Input input) {
        boolean closes = Exits.closes(input, shell.bindings());
        if (closes) {
            back();
        }
        return closes;
    }

    @Override
    protected void act(Action action) {
        switch (action) {
            case LENS_CLOSE -> back();
            case LENS_BREAK -> shell.pages().open(PatternPage.toBreakOn(shell, eyepiece));
            case LENS_MENU -> shell.pages().open(new ActionsPage(shell, this::act));
            case LENS_EARLIER -> study.turn(-1);
            case LENS_LATER -> study.turn(1);
            default -> {
                if (open != null) {
                    actOn(open, action);
                }
            }
        }
    }

    private void actOn(Open now, Action action) {
        switch (action) {
            case LENS_FILTER -> shell.pages().open(PatternPage.toFilter(shell, study));
            case LENS_EXPORT ->
                shell.pages().open(new ExportPage(shell, now.walk().cursor().trace()));
            case LENS_WHAT_IF -> inspect(now.world().subjectOf(now.exhibit().mark()));
            case LENS_LESSON -> eyepiece.tutor().teach(shell, patternOnScreen(now), this::back);
            case LENS_SCROLL_UP -> now.panes().scroll(-1);
            case LENS_SCROLL_DOWN -> now.panes().scroll(1);
            case LENS_PANE -> {
                now.panes().turn();
                rebuild();
            }
            default -> {
                if (now.walk().take(action)) {
                    follow(now);
                    rebuild();
                }
            }
        }
    }

    private static DesignPattern patternOnScreen(Open now) {
        return now.walk()
                .cursor()
                .call()
                .receiver()
                .part()
                .map(Part::pattern)
                .orElse(now.exhibit().mark().pattern());
    }

    private void inspect(int creature) {
        if (open != null) {
            Experiment experiment = new Experiment(study.review(), open.exhibit());
            shell.pages().open(new CreaturePage(shell, eyepiece, experiment, creature));
        }
    }
}
