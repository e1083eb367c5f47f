package patternkeep.view.exercises;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import patternkeep.view.ui.UiTheme;

/**
 * Decides which panes are visible, and where. A wide window shows them all. A smaller one shows the task or the code
 * above the checks and the scene. With large text, one pane fills the window.
 */
final class ExerciseScreenLayout {
    private static final float TASK_SHARE = 0.31f;
    private static final float TASK_SHARE_WITHOUT_SCENE = 0.37f;
    private static final float SCENE_SHARE = 0.505f;
    private static final float RESULTS_SHARE = 0.44f;
    private static final float RESULTS_SHARE_WITHOUT_SCENE = 0.32f;

    private final UiTheme theme;
    private final List<ExercisePane> order;
    private ExercisePane active;
    /** The pane to the left of the code, in a wide window. */
    private ExercisePane left = ExercisePane.TASK;
    /** The pane above the checks, in a smaller window. */
    private ExercisePane upper;

    ExerciseScreenLayout(UiTheme theme, boolean hasScene) {
        this.theme = theme;
        order = Stream.of(ExercisePane.TASK, ExercisePane.CODE, ExercisePane.CHECKS, ExercisePane.SCENE)
                .filter(pane -> hasScene || pane != ExercisePane.SCENE)
                .toList();
        active = theme.isWide() ? ExercisePane.CODE : ExercisePane.TASK;
        upper = active;
    }

    ExercisePane active() {
        return active;
    }

    /** Returns whether other panes are visible now. */
    boolean activate(ExercisePane pane) {
        boolean wasHidden = !isVisible(pane);
        active = pane;
        if (pane == ExercisePane.TASK || pane == ExercisePane.JAVADOC) {
            left = pane;
        }
        if (!isResultPane(pane)) {
            upper = pane;
        }
        return wasHidden;
    }

    ExercisePane next() {
        return active == ExercisePane.JAVADOC
                ? ExercisePane.CODE
                : order.get((order.indexOf(active) + 1) % order.size());
    }

    boolean isVisible(ExercisePane pane) {
        if (showsOnePane()) {
            return pane == active;
        }
        return isResultPane(pane) || (theme.isWide() ? pane == left || pane == ExercisePane.CODE : pane == upper);
    }

    /** The panes that need a tab, because they may be hidden. */
    List<ExercisePane> tabs() {
        return order.stream()
                .filter(pane -> showsOnePane() || (!theme.isWide() && !isResultPane(pane)))
                .toList();
    }

    private static boolean isResultPane(ExercisePane pane) {
        return pane == ExercisePane.CHECKS || pane == ExercisePane.SCENE;
    }

    private boolean showsOnePane() {
        return !theme.fits(45, 34);
    }

    /** {@code panes} builds a pane for a width in pixels, which wrapped text must know in advance. */
    Table arrange(int width, BiFunction<ExercisePane, Integer, Actor> panes) {
        Table all = grid();
        if (showsOnePane()) {
            all.add(panes.apply(active, width));
        } else if (theme.isWide()) {
            int leftWidth = Math.round(width * (hasScene() ? TASK_SHARE : TASK_SHARE_WITHOUT_SCENE));
            all.add(panes.apply(left, leftWidth)).width(leftWidth).expand(false, true);
            all.add(aboveResults(ExercisePane.CODE, width - leftWidth - gap(), panes));
        } else {
            all.add(aboveResults(upper, width, panes));
        }
        return all;
    }

    private Table aboveResults(ExercisePane top, int width, BiFunction<ExercisePane, Integer, Actor> panes) {
        Table results = grid();
        int sceneWidth = Math.round(width * SCENE_SHARE);
        results.add(panes.apply(ExercisePane.CHECKS, hasScene() ? width - sceneWidth - gap() : width));
        if (hasScene()) {
            results.add(panes.apply(ExercisePane.SCENE, sceneWidth))
                    .width(sceneWidth)
                    .expand(false, true);
        }
        Table column = grid();
        column.add(panes.apply(top, width)).row();
        float share = hasScene() ? RESULTS_SHARE : RESULTS_SHARE_WITHOUT_SCENE;
        column.add(results)
                .height(Math.round(Gdx.graphics.getHeight() * 0.86f * share))
                .expand(true, false);
        return column;
    }

    private boolean hasScene() {
        return order.contains(ExercisePane.SCENE);
    }

    private int gap() {
        return theme.gap(6);
    }

    private Table grid() {
        Table grid = new Table();
        grid.defaults().space(gap()).grow().minSize(0).prefSize(0);
        return grid;
    }
}
