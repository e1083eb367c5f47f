package patternkeep.view.ui;

import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.view.art.Ink;

/** One screen. It is built again from nothing whenever the window, the settings or its own state change. */
public abstract class Page implements Disposable {
    protected final Shell shell;
    protected final Theme theme;
    protected final Focus focus;
    private final String name;
    private final Table root = new Table();
    private @Nullable ScrollPane scroller;
    private boolean stale = true;

    protected Page(Shell shell, String name) {
        this.shell = shell;
        this.name = name;
        this.theme = shell.theme();
        this.focus = new Focus(shell.speaker(), shell::log);
        root.setFillParent(true);
    }

    protected abstract void build(Table page);

    /** Called each frame on the top page alone. */
    protected void update(float seconds) {}

    /** Called each frame on the bottom page alone, whichever page is on top. */
    protected void updateBeneath(Page top) {}

    /** Called each frame on the bottom page alone, to draw what lies behind all pages. */
    protected void drawBehind(boolean covered) {}

    /** Whether {@link #drawBehind} covers the window. Clearing it first would cost a software renderer a tenth of a frame. */
    protected boolean paintsEveryPixel() {
        return false;
    }

    /** The first link for a press. Returning true keeps it from the menu's bindings. */
    protected boolean takePress(Input input) {
        return false;
    }

    protected void takeRelease(Input input) {}

    protected void takeNamelessKey() {}

    /** What the keyboard types, from keys that have no action here. */
    protected void takeText(String text) {}

    /** The window or a gamepad was lost. */
    protected void interrupt() {}

    /** Which of an input's two meanings is live here. */
    protected Layer layer() {
        return Layer.MENU;
    }

    /** Whether the page below still shows around this one. */
    protected boolean isDialog() {
        return false;
    }

    protected void back() {
        shell.speaker().play("menu-back");
        shell.pages().close();
    }

    protected void act(Action action) {
        switch (action) {
            case MENU_UP -> focus.stepDown(-1);
            case MENU_DOWN -> focus.stepDown(1);
            case MENU_LEFT -> focus.stepAcross(-1);
            case MENU_RIGHT -> focus.stepAcross(1);
            case MENU_ACCEPT -> focus.accept();
            case MENU_CLEAR -> focus.current().ifPresent(Control::clearValue);
            case MENU_BACK -> back();
            default -> {}
        }
    }

    /** The page's one scrolling part. It keeps its place when the page is built again. */
    protected final ScrollPane scrolling(Table content) {
        ScrollPane.ScrollPaneStyle style = new ScrollPane.ScrollPaneStyle();
        style.vScroll = theme.plate(Ink.NIGHT, Ink.NIGHT, 1);
        style.vScrollKnob = theme.plate(Ink.STONE, Ink.STONE, 1);
        style.vScrollKnob.setMinSize(theme.gap(12), theme.gap(36));
        scroller = new ScrollPane(content, style);
        scroller.setScrollingDisabled(true, false);
        scroller.setFadeScrollBars(false);
        scroller.setFlickScroll(false);
        scroller.setSmoothScrolling(false);
        return scroller;
    }

    protected final void scrollToTop() {
        scroller = null;
    }

    public final void rebuild() {
        stale = true;
    }

    protected final void scroll(int notches) {
        if (scroller != null) {
            scroller.setScrollY(scroller.getScrollY() + notches * theme.em(3));
        }
    }

    final void freshen() {
        if (!stale) {
            return;
        }
        stale = false;
        float scrolled = scroller == null ? 0 : scroller.getScrollY();
        scroller = null;
        root.reset();
        focus.forgetControls();
        build(root);
        root.validate();
        if (scroller != null) {
            scroller.setScrollY(scrolled);
            scroller.updateVisualScroll();
        }
        focus.settle();
    }

    final Table root() {
        return root;
    }

    final String name() {
        return name;
    }

    @Override
    public void dispose() {}
}
