package patternkeep.view.exercises.panes;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import patternkeep.input.InputAction;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.workspace.ExerciseProgress;
import patternkeep.learn.lessons.parser.MarkdownParser;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lessons.widgets.StyledTextWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.ScrollingColumn;
import patternkeep.view.ui.UiTheme;

/** Shows the statement of an exercise, and under it the hints that the learner has asked for. */
public final class ExerciseTaskPane {
    private final GameServices services;
    private final UiTheme theme;
    private final Exercise exercise;
    private final ExerciseProgress progress;
    private final ScrollingColumn column;
    private boolean revealLastHint;

    public ExerciseTaskPane(GameServices services, Exercise exercise, ExerciseProgress progress) {
        this.services = services;
        this.theme = services.theme();
        this.exercise = exercise;
        this.progress = progress;
        column = new ScrollingColumn(theme);
    }

    public int hintsShown() {
        return Math.min(exercise.hints().size(), progress.of(exercise.id()).hints());
    }

    /** Once all hints are shown, it only scrolls to the last one. */
    public void showNextHint() {
        progress.recordHints(exercise.id(), Math.min(exercise.hints().size(), hintsShown() + 1));
        services.log("exercise hints " + hintsShown());
        revealLastHint = true;
    }

    public PaneFrame build(float width) {
        float textWidth = column.contentWidth(PaneFrame.innerWidth(theme, width));
        Table content = column.refill();
        content.add(StyledTextWidget.compact(services, MarkdownParser.parse(exercise.statement()), textWidth))
                .row();
        for (int i = 0; i < hintsShown(); i++) {
            Table hint = hint(i, textWidth);
            content.add(hint).width(textWidth).padTop(theme.gap(8)).row();
            if (revealLastHint) {
                column.reveal(hint);
            }
        }
        revealLastHint = false;
        Table bar = new LensWidgetFactory(services).titleBar();
        LensWidgetFactory.addLine(bar, theme.label("Task", Fonts.Style.SMALL, Colours.CHALK));
        bar.add(theme.liveLabel(() -> column.isBottomEdge() ? "" : "↓ more below", Fonts.Style.SMALL, Colours.GOLD));
        return new PaneFrame(theme, bar, column);
    }

    private Table hint(int index, float width) {
        Table box = new Table()
                .background(theme.background(Colours.SHADOW, Colours.AMBER, 1))
                .pad(theme.gap(6));
        String title = "Hint " + (index + 1) + " of " + exercise.hints().size();
        box.add(theme.label(title, Fonts.Style.SMALL, Colours.AMBER)).left().row();
        box.add(StyledTextWidget.compact(
                services, MarkdownParser.parse(exercise.hints().get(index)), width - box.getPadX()));
        return box;
    }

    public boolean onAction(InputAction action) {
        return column.onAction(action);
    }
}
