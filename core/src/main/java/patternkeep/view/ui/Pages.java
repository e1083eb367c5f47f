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
import patternkeep.view.art.Ink;

/** The open pages, one on top of another. Only the top one takes input and time. */
public final class Pages implements Disposable {
    private final List<Page> stack = new ArrayList<>();
    private final Group group = new Group();
    private final Stage stage;
    private final Consumer<String> log;
    private boolean announced;

    Pages(Stage stage, Consumer<String> log) {
        this.stage = stage;
        this.log = log;
        stage.addActor(group);
        group.setTransform(false);
    }

    public void open(Page page) {
        stack.add(page);
        group.addActor(page.root());
        changed();
    }

    public void close() {
        Page closed = stack.remove(stack.size() - 1);
        closed.root().remove();
        closed.dispose();
        changed();
    }

    public void replaceAll(Page page) {
        dispose();
        open(page);
    }

    private void changed() {
        stage.cancelTouchFocus();
        announced = false;
        rebuildAll();
    }

    void rebuildAll() {
        stack.forEach(Page::rebuild);
    }

    Page top() {
        return stack.get(stack.size() - 1);
    }

    /** Builds what is stale. Input waits for this too, since two presses can come within one frame. */
    void freshen() {
        group.setSize(stage.getWidth(), stage.getHeight());
        for (int i = 0; i < stack.size(); i++) {
            Page page = stack.get(i);
            boolean onTop = i == stack.size() - 1;
            boolean shown = onTop || (i == stack.size() - 2 && top().isDialog());
            page.root().setVisible(shown);
            if (shown) {
                page.freshen();
            }

            page.root().setTouchable(onTop ? Touchable.childrenOnly : Touchable.disabled);
        }
    }

    void frame(float seconds) {
        stack.get(0).updateBeneath(top());
        top().update(seconds);
        freshen();
        if (!stack.get(0).paintsEveryPixel()) {
            ScreenUtils.clear(Ink.NIGHT);
        }
        stack.get(0).drawBehind(stack.size() > 1);
        // Hidden pages may hold fonts that have been freed, so they must not even act.
        for (int i = 0; i < stack.size(); i++) {
            Table root = stack.get(i).root();
            if (root.isVisible()) {
                root.act(seconds);
            }
        }
        stage.getViewport().apply();
        stage.draw();
        if (!announced) {
            announced = true;
            log.accept("page " + top().name());
        }
    }

    @Override
    public void dispose() {
        while (!stack.isEmpty()) {
            close();
        }
    }
}
