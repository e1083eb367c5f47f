package patternkeep.view.lessons;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.tools.lessons.Leaf;
import patternkeep.tools.lessons.Learned;
import patternkeep.tools.lessons.Lesson;
import patternkeep.tools.lessons.Prose;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Printable;
import patternkeep.view.art.Ink;
import patternkeep.view.lens.Kit;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;

/** A lesson, one page at a time. It opens on the first page that is still to be done. */
public final class LessonPage extends Page {
    static final String NEXT = "next";

    private final Lesson lesson;
    private final Learned learned;
    private final Desk desk;
    private Leaf leaf;
    private Board board;
    private boolean noted;
    private @Nullable Easel easel;
    private @Nullable Runnable closeLens;

    public LessonPage(Shell shell, Lesson lesson) {
        super(shell, "lesson");
        this.lesson = lesson;
        learned = shell.school().learned();
        desk = new Desk(shell, lesson, new Theatre(shell), focus, this::rebuild);
        desk.warmUp();
        turnTo(lesson.leaves().stream()
                .filter(each -> !learned.isDone(lesson, each))
                .findFirst()
                .orElse(lesson.leaves().get(0)));
    }

    /** The key that led here then leads back to the game. */
    public static void openOverTheLens(Shell shell, DesignPattern pattern, Runnable closeLens) {
        LessonPage page = new LessonPage(shell, shell.school().library().of(pattern));
        page.closeLens = closeLens;
        shell.pages().open(page);
    }

    private void backToTheGame() {
        if (closeLens != null) {
            shell.pages().close();
            closeLens.run();
        }
    }

    private void turnTo(Leaf other) {
        leaf = other;
        noted = false;
        desk.theatre().clear();
        shell.log("lesson page " + lesson.id() + " " + (lesson.leaves().indexOf(leaf) + 1) + " "
                + Printable.of(leaf.title()));
        try {
            board = desk.boardFor(leaf);
        } catch (BadInput fault) {
            board = new FaultBoard(fault);
        }
        scrollToTop();
        rebuild();
    }

    /** A page of a teacher's lesson that cannot run says why, and the others still work. */
    private record FaultBoard(BadInput fault) implements Board {
        @Override
        public void lay(Easel easel) {
            easel.callout(Prose.of(fault.getMessage()).headed("This page has a mistake. "), Ink.BLOOD);
            easel.fill(new Table());
        }

        @Override
        public boolean isDone() {
            return false;
        }
    }

    @Override
    protected void update(float seconds) {
        try {
            boolean ended = desk.theatre().update(seconds);
            if (board.update(seconds) || ended) {
                rebuild();
            }
        } catch (BadInput fault) {
            board = new FaultBoard(fault);
            rebuild();
        }
        if (board.isDone() && !noted) {
            noted = true;
            boolean finished = learned.isFinished(lesson);
            learned.note(lesson, leaf);
            shell.speaker().play(learned.isFinished(lesson) && !finished ? "win" : "gem");
            shell.log("lesson done " + Printable.of(leaf.title()));
            // A small window scrolls to the focus, and the learner has yet to read what has appeared.
            if (Easel.isWide(theme)) {
                focus.prefer(NEXT);
            }
            rebuild();
        }
    }

    @Override
    protected void build(Table page) {
        new Kit(shell).cover(page);
        Easel easel = new Easel(desk);
        this.easel = easel;
        try {
            board.lay(easel);
        } catch (BadInput fault) {
            board = new FaultBoard(fault);
            rebuild();
        }
        Table body = new Table();
        body.add(scrolling(easel.words())).width(easel.width()).growY();
        easel.panes()
                .ifPresent(
                        panes -> body.add(panes).grow().minSize(0).prefSize(0).padLeft(theme.gap(6)));
        Margins margins = new Margins(shell, lesson, leaf, closeLens != null);
        page.defaults().growX().minWidth(0).prefWidth(0);
        page.add(margins.head(this::turnTo)).row();
        page.add(body).grow().minHeight(0).prefHeight(0).row();
        page.add(margins.foot(
                focus, this::act, () -> shell.pages().open(new ContentsPage(shell, lesson, leaf, this::turnTo))));
        Kit.settle(page, easel.words());
    }

    static int notchesOf(Input input) {
        return switch (input.name()) {
            case "wheel-up" -> -1;
            case "wheel-down" -> 1;
            default -> 0;
        };
    }

    @Override
    protected boolean takePress(Input input) {
        if (closeLens != null
                && shell.bindings().actionOf(Layer.LENS, input) == Action.LENS_LESSON
                && shell.bindings().actionOf(Layer.MENU, input) == Action.NONE) {
            backToTheGame();
            return true;
        }
        return notchesOf(input) != 0 && easel != null && easel.scrollUnderTheMouse(notchesOf(input));
    }

    @Override
    protected void act(Action action) {
        int at = lesson.leaves().indexOf(leaf);
        if (action == Action.LENS_LESSON) {
            backToTheGame();
        } else if (action == Action.MENU_PREVIOUS_TAB) {
            turnTo(lesson.leaves().get(Math.max(0, at - 1)));
        } else if (action != Action.MENU_NEXT_TAB) {
            super.act(action);
        } else if (at + 1 < lesson.leaves().size()) {
            turnTo(lesson.leaves().get(at + 1));
        } else {
            back();
        }
    }

    @Override
    public void dispose() {
        desk.theatre().dispose();
    }
}
