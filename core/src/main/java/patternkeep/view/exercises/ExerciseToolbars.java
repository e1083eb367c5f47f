package patternkeep.view.exercises;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.input.InputAction;
import patternkeep.learn.exercises.Exercise;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.exercises.panes.TabButton;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** The header and the footer of the exercise screen. */
record ExerciseToolbars(GameServices services, UiTheme theme, Exercise exercise, boolean passed) {
    Table header(ExerciseScreenLayout layout, Consumer<ExercisePane> activate) {
        PatternStyle style = ExerciseGroup.styleOf(exercise);
        Table bar = new Table();
        bar.defaults().spaceLeft(theme.gap(theme.isWide() ? 10 : 4));
        if (theme.fits(30, 0)) {
            bar.add(theme.icon(style.icon(), PanePainter.iconScale(theme) + (theme.isWide() ? 1 : 0)));
        }
        LensWidgetFactory.addLine(bar, theme.bold(PanePainter.printable(exercise.title()), Colours.CHALK));
        if (theme.isWide()) {
            bar.add(theme.label(style.title(), Fonts.Style.SMALL, style.colour()));
            bar.add(theme.caption(ExerciseKindText.kindAndMinutes(exercise)));
        }
        if (passed) {
            bar.add(theme.label(theme.isWide() ? "✓ Passed" : "✓", Fonts.Style.SMALL, Colours.MOSS));
        }
        for (ExercisePane pane : layout.tabs()) {
            bar.add(TabButton.of(theme, pane.title(), layout.isVisible(pane), () -> activate.accept(pane)));
        }
        return bar;
    }

    /** A button that does not fit is left out. The menu has its action too. */
    Table footer(int hintsShown, boolean javadocOpen, Consumer<InputAction> act) {
        LensWidgetFactory widgets = new LensWidgetFactory(services);
        boolean wide = theme.isWide();
        FocusableWidget run =
                widgets.button(theme.fits(45, 0) ? "Run the checks" : "Run", InputAction.EXERCISE_JUDGE, act);
        run.setBackground(theme.background(Colours.SLATE, Colours.MOSS, 2));
        List<FocusableWidget> optional = new ArrayList<>();
        if (passed) {
            optional.add(widgets.button("Solution", InputAction.EXERCISE_SOLUTION, act));
        }
        int hintsLeft = exercise.hints().size() - hintsShown;
        if (!exercise.hints().isEmpty()) {
            optional.add(
                    widgets.button(wide ? "Hint (" + hintsLeft + " left)" : "Hint", InputAction.EXERCISE_HINT, act));
        }
        optional.add(
                widgets.button(javadocOpen && wide ? "Close the Javadoc" : "Javadoc", InputAction.EXERCISE_DOCS, act));
        FocusableWidget nextPane = widgets.button(wide ? "Next pane" : "Pane", InputAction.EXERCISE_NEXT_PANE, act);
        FocusableWidget menu =
                widgets.button(wide ? "Menu: files, reset, leave" : "Menu", InputAction.EDITOR_LEAVE, act);

        Table bar = new Table();
        bar.defaults().space(theme.gap(6));
        bar.add(run);
        float room = Gdx.graphics.getWidth()
                - theme.gap(36)
                - run.getPrefWidth()
                - nextPane.getPrefWidth()
                - menu.getPrefWidth();
        for (FocusableWidget button : optional) {
            room -= button.getPrefWidth() + theme.gap(6);
            if (room >= 0) {
                bar.add(button);
            }
        }
        bar.add().growX();
        bar.add(nextPane, menu);
        return bar;
    }
}
