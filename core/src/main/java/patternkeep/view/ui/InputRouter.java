package patternkeep.view.ui;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Stage;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.rules.Role;
import patternkeep.view.input.InputEventListener;
import patternkeep.view.input.KeyboardLayout;
import patternkeep.view.input.ModifierKeys;
import patternkeep.view.input.TypedTextFilter;

/** Offers each press to the widget under the mouse, then to the top screen, then to the bindings of its context. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "client")
public final class InputRouter implements InputEventListener {
    private static final KeyOrButton CLICK = new KeyOrButton("mouse-left");
    private static final Map<KeyOrButton, Integer> WHEEL =
            Map.of(new KeyOrButton("wheel-up"), -1, new KeyOrButton("wheel-down"), 1);
    private static final Map<KeyOrButton, Integer> SIDEWAYS_WHEEL =
            Map.of(new KeyOrButton("wheel-left"), -1, new KeyOrButton("wheel-right"), 1);
    private static final Set<InputAction> REPEATING = EnumSet.of(
            InputAction.MENU_UP,
            InputAction.MENU_DOWN,
            InputAction.MENU_LEFT,
            InputAction.MENU_RIGHT,
            InputAction.CONSOLE_PREVIOUS_WORD,
            InputAction.CONSOLE_NEXT_WORD,
            InputAction.CONSOLE_OLDER,
            InputAction.CONSOLE_NEWER,
            InputAction.CONSOLE_LEFT,
            InputAction.CONSOLE_RIGHT,
            InputAction.CONSOLE_ERASE,
            InputAction.CONSOLE_DELETE,
            InputAction.CONSOLE_SCROLL_UP,
            InputAction.CONSOLE_SCROLL_DOWN,
            InputAction.LENS_INTO,
            InputAction.LENS_BACK,
            InputAction.LENS_OVER,
            InputAction.LENS_EARLIER,
            InputAction.LENS_LATER,
            InputAction.LENS_SCROLL_UP,
            InputAction.LENS_SCROLL_DOWN,
            InputAction.EDITOR_LEFT,
            InputAction.EDITOR_RIGHT,
            InputAction.EDITOR_UP,
            InputAction.EDITOR_DOWN,
            InputAction.EDITOR_PREVIOUS_WORD,
            InputAction.EDITOR_NEXT_WORD,
            InputAction.EDITOR_PAGE_UP,
            InputAction.EDITOR_PAGE_DOWN,
            InputAction.EDITOR_NEW_LINE,
            InputAction.EDITOR_ERASE,
            InputAction.EDITOR_DELETE,
            InputAction.EDITOR_ERASE_WORD,
            InputAction.EDITOR_DELETE_WORD,
            InputAction.EDITOR_INDENT,
            InputAction.EDITOR_UNINDENT,
            InputAction.EDITOR_UNDO,
            InputAction.EDITOR_REDO);
    private static final float SECONDS_BEFORE_REPEAT = 0.4f;
    private static final float SECONDS_BETWEEN_REPEATS = 0.08f;
    private static final float SECONDS_BETWEEN_EDITOR_REPEATS = 0.03f;
    /** A smaller movement does not make the mouse the active device. It may be only a bump against the desk. */
    private static final float POINTER_THRESHOLD_PIXELS = 8;

    private final Stage stage;
    private final GameServices services;
    private final ScreenStack screens;
    private final TypedTextFilter textFilter;
    private final ModifierKeys modifiers;
    private final Vector2 lastPointerPosition = new Vector2();
    private int pointerX;
    private int pointerY;
    private boolean pointerSeen;
    private @Nullable KeyOrButton repeating;
    private float untilRepeat;

    InputRouter(Stage stage, GameServices services, KeyboardLayout layout) {
        this.stage = stage;
        this.services = services;
        this.screens = services.screens();
        this.textFilter = new TypedTextFilter(layout, text -> screens.top().onText(text));
        this.modifiers = new ModifierKeys(layout);
    }

    @Override
    public void pressed(KeyOrButton input) {
        screens.buildStaleScreens();
        Screen screen = screens.top();
        repeating = null;
        modifiers.pressed(input);
        services.prompts().onPress(input, screen.inputContext());
        if (offerToWidgetUnderPointer(input) || screen.onPress(input)) {
            textFilter.pressed(input, false);
            return;
        }
        InputAction action = actionOf(screen, input);
        if (screen.inputContext() == InputContext.EDITOR && modifiers.isCtrlHeld() && !input.isModifier()) {
            textFilter.pressedWithCtrl(input);
        } else {
            textFilter.pressed(input, action == InputAction.NONE);
        }
        if (action == InputAction.NONE) {
            screen.scroll(WHEEL.getOrDefault(input, 0));
        } else if (REPEATING.contains(action)) {
            repeating = input;
            untilRepeat = SECONDS_BEFORE_REPEAT;
        }
        screen.onAction(action);
    }

    private boolean offerToWidgetUnderPointer(KeyOrButton input) {
        if (input.equals(CLICK)) {
            return stage.touchDown(pointerX, pointerY, 0, 0);
        }
        int down = WHEEL.getOrDefault(input, 0);
        int right = SIDEWAYS_WHEEL.getOrDefault(input, 0);
        Actor actor = down == 0 && right == 0 ? null : stage.hit(pointerX, stage.getHeight() - pointerY, true);
        for (; actor != null; actor = actor.getParent()) {
            if (actor instanceof MouseWheelTarget target) {
                target.onWheel(right, down);
                return true;
            }
        }
        return false;
    }

    private InputAction actionOf(Screen screen, KeyOrButton input) {
        if (screen.inputContext() == InputContext.EDITOR) {
            return modifiers.editorActionOf(input, services.bindings());
        }
        InputAction own = services.bindings().actionOf(screen.inputContext(), input);
        if (!screen.usesExerciseActions()) {
            return own;
        }
        // Ctrl+Enter judges, but Enter alone still belongs to the menu.
        InputAction shared = modifiers.editorActionOf(input, services.bindings());
        return shared.isExerciseAction() && (own == InputAction.NONE || modifiers.isCtrlHeld()) ? shared : own;
    }

    public ModifierKeys modifiers() {
        return modifiers;
    }

    @Override
    public void typed(char letter) {
        textFilter.typed(letter);
    }

    @Override
    public void released(KeyOrButton input) {
        modifiers.released(input);
        textFilter.released(input);
        if (input.equals(repeating)) {
            repeating = null;
        }
        screens.top().onRelease(input);
        if (input.equals(CLICK)) {
            stage.touchUp(pointerX, pointerY, 0, 0);
        }
    }

    void update(float seconds) {
        // One slow frame must not count as a long press.
        untilRepeat -= Math.min(seconds, SECONDS_BETWEEN_REPEATS / 2);
        if (repeating != null && untilRepeat <= 0) {
            screens.buildStaleScreens();
            boolean editing = screens.top().inputContext() == InputContext.EDITOR;
            untilRepeat = editing ? SECONDS_BETWEEN_EDITOR_REPEATS : SECONDS_BETWEEN_REPEATS;
            screens.top().onAction(actionOf(screens.top(), repeating));
        }
    }

    @Override
    public void pointerMoved(int x, int y) {
        pointerX = x;
        pointerY = y;
        // A window that opens under the mouse gets a move event. That event must not move the focus.
        boolean moved = pointerSeen;
        pointerSeen = true;
        if (lastPointerPosition.dst(x, y) > POINTER_THRESHOLD_PIXELS) {
            lastPointerPosition.set(x, y);
            services.prompts().onPointerMoved();
        }
        screens.buildStaleScreens();
        stage.touchDragged(x, y, 0);
        if (moved) {
            stage.mouseMoved(x, y);
        }
    }

    public boolean aimsWithPointer() {
        return pointerSeen && services.prompts().activeDevice() == KeyOrButton.Device.MOUSE;
    }

    /** Writes into {@code result} where the mouse is, in window pixels from the bottom left. */
    public Vector2 pointer(Vector2 result) {
        return result.set(pointerX, stage.getHeight() - pointerY);
    }

    @Override
    public void unknownKeyPressed() {
        textFilter.unknownKeyPressed();
        screens.top().onUnknownKey();
    }

    @Override
    public void interrupted() {
        repeating = null;
        modifiers.releaseAll();
        stage.cancelTouchFocus();
        screens.top().onInputLost();
    }
}
