package patternkeep.view.ui;

import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ScreenUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import patternkeep.view.art.Colours;

/** The open screens, one on top of another. Only the top one gets input and updates. */
public final class ScreenStack implements Disposable {
    private final List<Screen> stack = new ArrayList<>();
    private final Group group = new Group();
    private final Stage stage;
    private final Consumer<String> log;
    private boolean topLogged;

    ScreenStack(Stage stage, Consumer<String> log) {
        this.stage = stage;
        this.log = log;
        stage.addActor(group);
        group.setTransform(false);
    }

    public void open(Screen screen) {
        stack.add(screen);
        group.addActor(screen.root);
        onStackChanged();
    }

    public void close() {
        Screen closed = stack.remove(stack.size() - 1);
        closed.root.remove();
        closed.dispose();
        onStackChanged();
    }

    public void replaceAll(Screen screen) {
        dispose();
        open(screen);
    }

    private void onStackChanged() {
        stage.cancelTouchFocus();
        topLogged = false;
        rebuildAll();
    }

    /** Closes every screen but the bottom one. */
    public void closeAllAboveBottom() {
        while (stack.size() > 1) {
            close();
        }
    }

    public boolean blocksCodeReload() {
        return anyScreen(Screen::blocksCodeReload);
    }

    /** A loop, because a stream would make garbage on every frame. */
    private boolean anyScreen(Predicate<Screen> test) {
        for (int i = 0; i < stack.size(); i++) {
            if (test.test(stack.get(i))) {
                return true;
            }
        }
        return false;
    }

    public boolean isEmpty() {
        return stack.isEmpty();
    }

    public Screen bottom() {
        return stack.get(0);
    }

    public void rebuildAll() {
        stack.forEach(Screen::rebuild);
    }

    public Screen top() {
        return stack.get(stack.size() - 1);
    }

    /** Also called before input is handled, because two presses can come within one frame. */
    void buildStaleScreens() {
        group.setSize(stage.getWidth(), stage.getHeight());
        for (int i = 0; i < stack.size(); i++) {
            Screen screen = stack.get(i);
            boolean onTop = i == stack.size() - 1;
            boolean shown = onTop || (i == stack.size() - 2 && top().isDialog());
            screen.root.setVisible(shown);
            if (shown) {
                screen.buildIfStale();
            }
            screen.root.setTouchable(onTop ? Touchable.childrenOnly : Touchable.disabled);
        }
    }

    void renderFrame(float seconds) {
        stack.get(0).updateBackground(top());
        top().update(seconds);
        buildStaleScreens();
        boolean drawsBackground = !anyScreen(Screen::hidesBackground);
        if (!drawsBackground || !bottom().paintsEveryPixel()) {
            ScreenUtils.clear(Colours.NIGHT);
        }
        if (drawsBackground) {
            bottom().drawBackground(stack.size() > 1);
        }
        // A hidden screen may use fonts that were disposed, so it must not be updated.
        for (int i = 0; i < stack.size(); i++) {
            Table root = stack.get(i).root;
            if (root.isVisible()) {
                root.act(seconds);
            }
        }
        stage.getViewport().apply();
        stage.draw();
        if (!topLogged) {
            topLogged = true;
            log.accept("page " + top().name);
        }
    }

    @Override
    public void dispose() {
        while (!stack.isEmpty()) {
            close();
        }
    }
}
