package patternkeep.view.exercises.panes;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputAction;
import patternkeep.io.FilePosition;
import patternkeep.learn.exercises.CheckResult;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.Verdict;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lessons.widgets.CodeBlockWidget;
import patternkeep.view.lessons.widgets.StyledTextWidget;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.ScrollingColumn;
import patternkeep.view.ui.UiTheme;

/** Lists the checks with their verdicts, or the problems that kept the code from running. One row is selected. */
public final class CheckResultsPane {
    private static final int MAX_PROBLEMS = 30;
    private static final int PRINTED_LINES_OF_OTHER_ROWS = 2;
    private static final float MARK_EMS = 1.1f;

    private final GameServices services;
    private final UiTheme theme;
    private final ExerciseCodePane code;
    private final ExercisePaneListener listener;
    private final ScrollingColumn column;
    private List<CheckRow> rows;
    private @Nullable Verdict verdict;
    private int selected = -1;
    private boolean revealSelected;

    public CheckResultsPane(
            GameServices services, Exercise exercise, ExerciseCodePane code, ExercisePaneListener listener) {
        this.services = services;
        this.theme = services.theme();
        this.code = code;
        this.listener = listener;
        column = new ScrollingColumn(theme);
        rows = exercise.checkNames().stream().map(CheckRow::notRun).toList();
    }

    public void show(Verdict latest) {
        verdict = latest;
        rows = latest.problems().isEmpty()
                ? latest.checks().stream().map(CheckRow::of).toList()
                : latest.problems().stream()
                        .limit(MAX_PROBLEMS)
                        .map(problem -> CheckRow.of(problem, code.describe(problem.position())))
                        .toList();
        selected = rows.stream().map(CheckRow::mark).toList().indexOf(CheckRow.Mark.FAILED);
        column.setScrollY(0);
        revealSelected = true;
    }

    /** The selected check if it failed, and otherwise the first one that did. */
    public Optional<CheckResult> failedCheck() {
        return selectedRow()
                .flatMap(CheckRow::failedCheck)
                .or(() ->
                        rows.stream().flatMap(row -> row.failedCheck().stream()).findFirst());
    }

    private Optional<CheckRow> selectedRow() {
        return selected < 0 ? Optional.empty() : Optional.of(rows.get(selected));
    }

    private Optional<FilePosition> positionInEditor(CheckRow row) {
        return row.position().filter(position -> code.describe(position).isPresent());
    }

    public boolean onAction(InputAction action) {
        switch (action) {
            case MENU_UP -> select(selected - 1);
            case MENU_DOWN -> select(selected + 1);
            case MENU_LEFT -> column.onWheel(0, -1);
            case MENU_RIGHT -> column.onWheel(0, 1);
            case MENU_ACCEPT ->
                selectedRow().flatMap(this::positionInEditor).ifPresentOrElse(listener::goTo, this::openLensOrSolution);
            default -> {
                return column.onAction(action);
            }
        }
        return true;
    }

    private void openLensOrSolution() {
        if (verdict != null) {
            listener.perform(verdict.passed() ? InputAction.EXERCISE_SOLUTION : InputAction.EXERCISE_LENS);
        }
    }

    private void select(int index) {
        selected = MathUtils.clamp(index, 0, rows.size() - 1);
        revealSelected = true;
        listener.rebuild();
    }

    /** {@code note} is shown at the right of the title, such as that the code has changed since the verdict. */
    public PaneFrame build(float width, Supplier<String> note) {
        float rowWidth = column.contentWidth(PaneFrame.innerWidth(theme, width));
        Table content = column.refill();
        content.padTop(theme.gap(3));
        addIntroduction(content, rowWidth);
        for (int i = 0; i < rows.size(); i++) {
            Table row = row(i, rowWidth);
            content.add(row).width(rowWidth).row();
            if (i == selected && revealSelected) {
                column.reveal(row);
            }
        }
        revealSelected = false;
        Table bar = new LensWidgetFactory(services).titleBar();
        bar.add(title());
        Label noteLabel = theme.liveLabel(note, Fonts.Style.SMALL, Colours.GOLD);
        noteLabel.setAlignment(Align.right);
        LensWidgetFactory.addLine(bar, noteLabel);
        return new PaneFrame(theme, bar, column);
    }

    private Label title() {
        if (verdict == null) {
            return theme.label("Checks", Fonts.Style.SMALL, Colours.CHALK);
        }
        String text = verdict.problems().isEmpty()
                ? "Checks: " + verdict.checksPassed() + " of "
                        + verdict.checks().size() + " passed"
                : "Checks: not run";
        return theme.label(text, Fonts.Style.SMALL, verdict.passed() ? Colours.MOSS : Colours.CHALK);
    }

    private void addIntroduction(Table content, float width) {
        if (verdict == null) {
            String key = services.prompts().inputNameFor(InputAction.EXERCISE_JUDGE);
            content.add(text("Write your code, then press " + key + " to run these checks.", width))
                    .padBottom(theme.gap(3))
                    .row();
        } else if (!verdict.problems().isEmpty()) {
            int count = verdict.problems().size();
            String which = count > MAX_PROBLEMS ? " These are the first " + MAX_PROBLEMS + " of " + count + "." : "";
            String errors = count == 1 ? "this error" : "these errors";
            content.add(text("Correct " + errors + ", then run the checks again." + which, width))
                    .padBottom(theme.gap(3))
                    .row();
        } else if (verdict.passed()) {
            content.add(new LensWidgetFactory(services)
                            .button("You passed. See the solution", InputAction.EXERCISE_SOLUTION, listener::perform))
                    .pad(theme.gap(3), 0, theme.gap(3), 0)
                    .row();
        }
    }

    private Table row(int index, float width) {
        CheckRow row = rows.get(index);
        boolean isSelected = index == selected;
        Table box = new Table()
                .left()
                .pad(theme.gap(isSelected ? 4 : 1), theme.gap(5), theme.gap(isSelected ? 4 : 1), theme.gap(5));
        if (isSelected) {
            box.setBackground(theme.background(Colours.SHADOW, Colours.STONE, 1));
        }
        float textWidth = width - box.getPadX() - theme.em(MARK_EMS);
        Table lines = new Table();
        lines.defaults().left().spaceTop(theme.gap(2));
        LessonText name = row.mark() == CheckRow.Mark.FAILED
                ? LessonText.of("").withBoldPrefix(row.title())
                : LessonText.of(row.title());
        lines.add(StyledTextWidget.compact(services, name, textWidth)).row();
        row.message().lines().forEach(line -> lines.add(text(line, textWidth)).row());
        if (isSelected) {
            addLinks(lines, row);
        }
        addPrinted(lines, row.printed(), isSelected ? row.printed().size() : PRINTED_LINES_OF_OTHER_ROWS, textWidth);
        box.add(theme.bold(row.mark().symbol(), row.mark().colour()))
                .size(theme.em(MARK_EMS), theme.em(1.15f))
                .top();
        box.add(lines);
        box.setTouchable(Touchable.enabled);
        box.addListener(new ClickListener() {
            @Override
            public void clicked(InputEvent event, float x, float y) {
                if (event.getTarget().firstAscendant(FocusableWidget.class) == null) {
                    select(index);
                    positionInEditor(row).ifPresent(listener::goTo);
                }
            }
        });
        return box;
    }

    private void addLinks(Table lines, CheckRow row) {
        Table links = new Table();
        links.defaults().spaceRight(theme.gap(6));
        if (row.failedCheck().isPresent()) {
            links.add(new LensWidgetFactory(services)
                    .link("Step through it", InputAction.EXERCISE_LENS, listener::perform));
        }
        positionInEditor(row)
                .ifPresent(position -> links.add(
                        TabButton.of(theme, "Go to line " + position.line(), false, () -> listener.goTo(position))));
        if (links.hasChildren()) {
            lines.add(links).row();
        }
    }

    private void addPrinted(Table lines, List<String> printed, int max, float width) {
        if (!printed.isEmpty()) {
            String title = printed.size() > max
                    ? "Printed (select this check to see all " + printed.size() + " lines):"
                    : "Printed:";
            lines.add(text(title, width)).row();
            String shown = String.join("\n", printed.subList(0, Math.min(max, printed.size())));
            lines.add(CodeBlockWidget.ofPlainText(services, shown, width)).row();
        }
    }

    private StyledTextWidget text(String plain, float width) {
        return StyledTextWidget.compact(services, LessonText.of(plain), width);
    }
}
