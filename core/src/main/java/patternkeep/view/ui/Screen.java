package patternkeep.view.ui;

import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import org.jspecify.annotations.Nullable;
import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.view.art.Colours;

/** One screen. It is built again from nothing whenever the window, the settings or its own state change. */
public abstract class Screen implements Disposable {
    protected final GameServices services;
    protected final UiTheme theme;
    protected final FocusManager focus;
    private final String name;
    private final Table root = new Table();
    private @Nullable ScrollPane scrollPane;
    private boolean stale = true;

    protected Screen(GameServices services, String name) {
        this.services = services;
        this.name = name;
        this.theme = services.theme();
        this.focus = new FocusManager(services.speaker(), services::log);
        root.setFillParent(true);
    }

    protected abstract void build(Table root);

    /** Called each frame on the top page alone. */
    protected void update(float seconds) {}

    /** Called each frame on the bottom page alone, whichever page is on top. */
    protected void updateBackground(Screen top) {}

    /** Called each frame on the bottom page alone, to draw what lies behind all pages. */
    protected void drawBackground(boolean covered) {}

    /** Whether {@link #drawBackground} covers the window. Clearing it first would cost a software renderer a tenth of a frame. */
    protected boolean paintsEveryPixel() {
        return false;
    }

    /** The first link for a press. Returning true keeps it from the menu's bindings. */
    protected boolean onPress(Input input) {
        return false;
    }

    protected void onRelease(Input input) {}

    protected void onUnknownKey() {}

    /** What the keyboard types, from keys that have no action here. */
    protected void onText(String text) {}

    /** The window or a gamepad was lost. */
    protected void onInputLost() {}

    /** Which of an input's two meanings is live here. */
    protected InputContext inputContext() {
        return InputContext.MENU;
    }

    /** Whether the page below still shows around this one. */
    protected boolean isDialog() {
        return false;
    }

    protected void goBack() {
        services.speaker().play("menu-back");
        services.screens().close();
    }

    protected void onAction(InputAction action) {
        switch (action) {
            case MENU_UP -> focus.moveVertically(-1);
            case MENU_DOWN -> focus.moveVertically(1);
            case MENU_LEFT -> focus.moveHorizontally(-1);
            case MENU_RIGHT -> focus.moveHorizontally(1);
            case MENU_ACCEPT -> focus.accept();
            case MENU_CLEAR -> focus.current().ifPresent(FocusableWidget::clearValue);
            case MENU_BACK -> goBack();
            default -> {}
        }
    }

    /** The page's one scrolling part. It keeps its place when the page is built again. */
    protected final ScrollPane createScrollPane(Table content) {
        ScrollPane.ScrollPaneStyle style = new ScrollPane.ScrollPaneStyle();
        style.vScroll = theme.background(Colours.NIGHT, Colours.NIGHT, 1);
        style.vScrollKnob = theme.background(Colours.STONE, Colours.STONE, 1);
        style.vScrollKnob.setMinSize(theme.gap(12), theme.gap(36));
        scrollPane = new ScrollPane(content, style);
        scrollPane.setScrollingDisabled(true, false);
        scrollPane.setFadeScrollBars(false);
        scrollPane.setFlickScroll(false);
        scrollPane.setSmoothScrolling(false);
        return scrollPane;
    }

    protected final void scrollToTop() {
        scrollPane = null;
    }

    public final void rebuild() {
        stale = true;
    }

    protected final void scroll(int notches) {
        if (scrollPane != null) {
            scrollPane.setScrollY(scrollPane.getScrollY() + notches * theme.em(3));
        }
    }

    final void buildIfStale() {
        if (!stale) {
            return;
        }
        stale = false;
        float scrolled = scrollPane == null ? 0 : scrollPane.getScrollY();
        scrollPane = null;
        root.reset();
        focus.clear();
        build(root);
        root.validate();
        if (scrollPane != null) {
            scrollPane.setScrollY(scrolled);
            scrollPane.updateVisualScroll();
        }
        focus.restoreFocus();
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
