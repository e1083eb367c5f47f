package patternkeep.view.ui;

import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.view.art.Colours;

/**
 * The base class of all screens and dialogs. Its widgets are built again whenever the window, the controls or its own
 * state change.
 */
public abstract class Screen implements Disposable {
    protected final GameServices services;
    protected final UiTheme theme;
    protected final ScreenStack screens;
    protected final FocusNavigator focus;
    final String name;
    final Table root = new Table();
    private @Nullable ScrollPane scrollPane;
    private boolean stale = true;

    protected Screen(GameServices services, String name) {
        this.services = services;
        this.name = name;
        this.theme = services.theme();
        this.screens = services.screens();
        this.focus = new FocusNavigator(services);
        root.setFillParent(true);
    }

    protected abstract void build(Table root);

    /** Called once the widgets have their places, and the focus is restored. */
    protected void afterBuild() {}

    /** Called each frame, only on the top screen. */
    protected void update(float seconds) {}

    /** Called each frame, only on the bottom screen of the stack. */
    protected void updateBackground(Screen top) {}

    /** Called each frame, only on the bottom screen, to draw behind the widgets of all screens. */
    protected void drawBackground(boolean covered) {}

    /**
     * Whether {@link #drawBackground} covers the window. If so, the window is not cleared first, which saves a software
     * renderer a tenth of each frame.
     */
    protected boolean paintsEveryPixel() {
        return false;
    }

    /** Gets each press before it is looked up in the bindings. Return true if the press was handled. */
    protected boolean onPress(KeyOrButton input) {
        return false;
    }

    /** Whether the input triggers this action in play, and the menu does not use it. */
    protected final boolean triggersPlayAction(KeyOrButton input, InputAction action) {
        return services.bindings().actionOf(InputContext.PLAY, input) == action
                && services.bindings().actionOf(InputContext.MENU, input) == InputAction.NONE;
    }

    protected void onRelease(KeyOrButton input) {}

    protected void onUnknownKey() {}

    /** Gets the text typed with keys that have no action on this screen. */
    protected void onText(String text) {}

    /** The window lost the focus, or a gamepad was disconnected. */
    protected void onInputLost() {}

    /** The context whose bindings apply on this screen. */
    protected InputContext inputContext() {
        return InputContext.MENU;
    }

    /** Whether the exercise actions, such as judge, also work while the context is not the editor's. */
    protected boolean usesExerciseActions() {
        return false;
    }

    /** Whether this screen installs other classes than the user's own. While it is open, no saved file is loaded. */
    protected boolean installsOtherCode() {
        return false;
    }

    /** Whether a saved file must wait until this screen has closed. */
    protected boolean blocksCodeReload() {
        return installsOtherCode();
    }

    /** Whether the bottom screen's background must not be drawn while this screen is open. */
    protected boolean hidesBackground() {
        return false;
    }

    /** Whether the screen below stays visible around this one. */
    protected boolean isDialog() {
        return false;
    }

    protected void goBack() {
        services.speaker().play("menu-back");
        screens.close();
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

    /** Creates the screen's only scroll pane. It keeps its position when the screen is rebuilt. */
    protected final ScrollPane createScrollPane(Table content) {
        var style = new ScrollPane.ScrollPaneStyle();
        style.vScroll = theme.background(Colours.NIGHT);
        style.vScrollKnob = theme.background(Colours.STONE);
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
        afterBuild();
    }

    @Override
    public void dispose() {}
}
