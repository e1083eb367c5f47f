package patternkeep.view.ui;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Stage;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Input;
import patternkeep.view.input.InputSink;
import patternkeep.view.input.KeyLayout;
import patternkeep.view.input.Prompts;
import patternkeep.view.input.Typist;

/** Offers each press to the widget under the mouse, then to the top page, then to the bindings of its layer. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "client")
public final class Router implements InputSink {
    private static final Input CLICK = new Input("mouse-left");
    private static final Map<Input, Integer> WHEEL = Map.of(new Input("wheel-up"), -1, new Input("wheel-down"), 1);
    private static final Set<Action> REPEATING = EnumSet.of(
            Action.MENU_UP,
            Action.MENU_DOWN,
            Action.MENU_LEFT,
            Action.MENU_RIGHT,
            Action.CONSOLE_PREVIOUS_WORD,
            Action.CONSOLE_NEXT_WORD,
            Action.CONSOLE_OLDER,
            Action.CONSOLE_NEWER,
            Action.CONSOLE_LEFT,
            Action.CONSOLE_RIGHT,
            Action.CONSOLE_ERASE,
            Action.CONSOLE_DELETE,
            Action.CONSOLE_SCROLL_UP,
            Action.CONSOLE_SCROLL_DOWN,
            Action.LENS_INTO,
            Action.LENS_BACK,
            Action.LENS_OVER,
            Action.LENS_EARLIER,
            Action.LENS_LATER,
            Action.LENS_SCROLL_UP,
            Action.LENS_SCROLL_DOWN);
    private static final float SECONDS_BEFORE_REPEAT = 0.4f;
    private static final float SECONDS_BETWEEN_REPEATS = 0.08f;
    /** A knock on the desk must not take the aim away from a gamepad. */
    private static final float POINTER_SLACK_PIXELS = 8;

    private final Stage stage;
    private final Pages pages;
    private final Prompts prompts;
    private final Supplier<Bindings> bindings;
    private final Typist typist;
    private final Vector2 lastNoted = new Vector2();
    private int pointerX;
    private int pointerY;
    private boolean pointerSeen;
    private @Nullable Input repeating;
    private float untilRepeat;

    Router(Stage stage, Pages pages, Prompts prompts, Supplier<Bindings> bindings, KeyLayout layout) {
        this.stage = stage;
        this.pages = pages;
        this.prompts = prompts;
        this.bindings = bindings;
        this.typist = new Typist(layout, text -> pages.top().takeText(text));
    }

    @Override
    public void pressed(Input input) {
        pages.freshen();
        Page page = pages.top();
        repeating = null;
        prompts.notePress(input, page.layer());
        if ((input.equals(CLICK) && stage.touchDown(pointerX, pointerY, 0, 0)) || page.takePress(input)) {
            typist.pressed(input, false);
            return;
        }
        Action action = bindings.get().actionOf(page.layer(), input);
        typist.pressed(input, action == Action.NONE);
        if (action == Action.NONE) {
            page.scroll(WHEEL.getOrDefault(input, 0));
        } else if (REPEATING.contains(action)) {
            repeating = input;
            untilRepeat = SECONDS_BEFORE_REPEAT;
        }
        page.act(action);
    }

    @Override
    public void typed(char letter) {
        typist.typed(letter);
    }

    @Override
    public void released(Input input) {
        typist.released(input);
        if (input.equals(repeating)) {
            repeating = null;
        }
        pages.top().takeRelease(input);
        if (input.equals(CLICK)) {
            stage.touchUp(pointerX, pointerY, 0, 0);
        }
    }

    void update(float seconds) {
        // A stalled frame is no long press.
        untilRepeat -= Math.min(seconds, SECONDS_BETWEEN_REPEATS / 2);
        if (repeating != null && untilRepeat <= 0) {
            untilRepeat = SECONDS_BETWEEN_REPEATS;
            pages.freshen();
            pages.top().act(bindings.get().actionOf(pages.top().layer(), repeating));
        }
    }

    @Override
    public void pointerMoved(int x, int y) {
        pointerX = x;
        pointerY = y;
        // A window that opens under a resting mouse is told where it is. That must not move the focus.
        boolean moved = pointerSeen;
        pointerSeen = true;
        if (lastNoted.dst(x, y) > POINTER_SLACK_PIXELS) {
            lastNoted.set(x, y);
            prompts.notePointer();
        }
        pages.freshen();
        stage.touchDragged(x, y, 0);
        if (moved) {
            stage.mouseMoved(x, y);
        }
    }

    public boolean aimsWithPointer() {
        return pointerSeen && prompts.favourite() == Input.Device.MOUSE;
    }

    /** Writes into {@code result} where the mouse is, in window pixels from the bottom left. */
    public Vector2 pointer(Vector2 result) {
        return result.set(pointerX, stage.getHeight() - pointerY);
    }

    @Override
    public void namelessKey() {
        pages.top().takeNamelessKey();
    }

    @Override
    public void interrupted() {
        repeating = null;
        stage.cancelTouchFocus();
        pages.top().interrupt();
    }
}
