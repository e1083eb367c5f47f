package patternkeep.view.exercises;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import patternkeep.io.BadInputException;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseKind;
import patternkeep.learn.exercises.ExerciseLibrary;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.rules.DesignPattern;
import patternkeep.view.art.Colours;
import patternkeep.view.exercises.model.ExerciseServices;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.lessons.widgets.StyledTextWidget;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.Screen;

/** Lists the exercises by pattern, with the learner's progress in each. */
public final class ExerciseListScreen extends Screen {
    private static final float GROUP_NAME_EMS = 12;
    private static final float WIDTH_EMS = 72;

    private final LensWidgetFactory widgets = new LensWidgetFactory(services);
    private final ExerciseServices shared = ExerciseServices.of(services);
    private final List<BadInputException> errors = new ArrayList<>();
    private final List<Exercise> exercises;
    private final Set<String> builtInIds;
    private final boolean listsAll;

    public ExerciseListScreen(GameServices services) {
        this(services, exercise -> true);
    }

    /** For a lesson: lists only its pattern's exercises. With no pattern, it lists those that ask to choose one. */
    public static ExerciseListScreen of(GameServices services, Optional<DesignPattern> pattern) {
        return new ExerciseListScreen(
                services,
                exercise -> exercise.kind() == ExerciseKind.CHOOSE
                        ? pattern.isEmpty()
                        : pattern.equals(Optional.of(exercise.pattern())));
    }

    private ExerciseListScreen(GameServices services, Predicate<Exercise> listed) {
        super(services, "exercises");
        List<Exercise> all = ExerciseLibrary.all(services.home(), errors::add);
        exercises = all.stream().filter(listed).toList();
        listsAll = exercises.size() == all.size();
        builtInIds = ExerciseLibrary.builtIn().stream().map(Exercise::id).collect(Collectors.toSet());
        suggested().ifPresent(exercise -> focus.prefer("exercise " + exercise.id()));
    }

    /** The shortest exercise that is not passed, of the easiest kind. */
    private Optional<Exercise> suggested() {
        return ExerciseGroup.of(exercises).stream()
                .flatMap(group -> group.exercises().stream())
                .filter(exercise -> !shared.isPassed(exercise))
                .min(Comparator.comparing(Exercise::kind).thenComparingInt(Exercise::minutes));
    }

    @Override
    protected void build(Table root) {
        widgets.coverGame(root);
        root.defaults().width(theme.clampedWidth(WIDTH_EMS));
        root.add(header()).row();
        Table list = new Table().top().pad(theme.gap(4));
        list.defaults().growX().minWidth(0).prefWidth(0).space(theme.gap(8));
        // A small window has no room for a legend that never scrolls away.
        (theme.isTall() ? root : list).add(legend()).row();
        for (BadInputException error : errors) {
            list.add(focus.add(errorTile(error))).row();
        }
        ExerciseGroup.of(exercises).forEach(group -> list.add(groupTable(group)).row());
        if (!listsAll) {
            list.add(focus.add(FocusableWidget.button(theme, "Show the exercises of all patterns", this::showAll)));
        }
        root.add(createScrollPane(list)).growY();
        LensWidgetFactory.layOutWrappedText(root, list);
    }

    private void showAll() {
        screens.close();
        screens.open(new ExerciseListScreen(services));
    }

    private Table header() {
        Table header = new Table();
        header.defaults().spaceLeft(theme.gap(8));
        header.add(theme.label("Exercises", theme.headingStyle(), Colours.GOLD)).padRight(theme.em(0.5f));
        long passed = exercises.stream().filter(shared::isPassed).count();
        String broken = errors.isEmpty() ? "" : ", " + errors.size() + " with an error";
        LensWidgetFactory.addLine(header, theme.caption(passed + " of " + exercises.size() + " passed" + broken));
        List<FocusableWidget> buttons = List.of(
                FocusableWidget.button(theme, "Hand in", () -> screens.open(new HandInDialog(services))),
                FocusableWidget.button(theme, "Back", this::goBack));
        buttons.forEach(header::add);
        focus.addRow(buttons);
        return header;
    }

    private Table legend() {
        Table legend = new Table().left();
        boolean oneRow = theme.fits(68, 0);
        float width = (theme.clampedWidth(WIDTH_EMS) - theme.gap(24)) / (oneRow ? 3f : 1f);
        for (ExerciseKind kind : ExerciseKind.values()) {
            LessonText text =
                    LessonText.of(ExerciseKindText.meaning(kind)).withBoldPrefix(ExerciseKindText.name(kind) + ": ");
            legend.add(StyledTextWidget.compact(services, text, width)).top();
            if (!oneRow) {
                legend.row();
            }
        }
        return legend;
    }

    private Table groupTable(ExerciseGroup group) {
        Table name = new Table();
        name.add(widgets.icon(group.style(), PanePainter.iconScale(theme) + 1)).padRight(theme.gap(8));
        name.add(theme.paragraph(
                        group.style().title(), Fonts.Style.BOLD, group.style().colour()))
                .growX();
        Table table = new Table();
        table.defaults().space(theme.gap(4));
        if (theme.fits(60, 0)) {
            table.add(name).width(theme.em(GROUP_NAME_EMS)).top().padTop(theme.gap(10));
        } else {
            table.add(name).growX().row();
        }
        table.add(tileGrid(group)).growX();
        return table;
    }

    private Table tileGrid(ExerciseGroup group) {
        int columns = 1 + (theme.fits(34, 0) ? 1 : 0) + (theme.fits(50, 0) ? 1 : 0);
        Table grid = new Table();
        grid.defaults().grow().uniformX().minWidth(0).prefWidth(0).space(theme.gap(6));
        List<FocusableWidget> tiles = group.exercises().stream().map(this::tile).toList();
        for (int first = 0; first < tiles.size(); first += columns) {
            List<FocusableWidget> row = tiles.subList(first, Math.min(tiles.size(), first + columns));
            for (int column = 0; column < columns; column++) {
                grid.add(column < row.size() ? row.get(column) : new Table());
            }
            grid.row();
            focus.addRow(row);
        }
        return grid;
    }

    private FocusableWidget tile(Exercise exercise) {
        FocusableWidget tile = new FocusableWidget(theme, "exercise " + exercise.id())
                .onAccept(() -> ExerciseScreen.open(services, shared, exercise));
        Label title = theme.label(PanePainter.printable(exercise.title()), Fonts.Style.SMALL, Colours.CHALK);
        LensWidgetFactory.addLine(tile, title).colspan(2).row();
        String origin = builtInIds.contains(exercise.id()) ? "" : ", from your teacher";
        widgets.addLine(tile, ExerciseKindText.kindAndMinutes(exercise) + origin, Fonts.Style.COMPACT, Colours.MIST);
        if (shared.isPassed(exercise)) {
            tile.add(theme.label("✓ Passed", Fonts.Style.SMALL, Colours.MOSS));
        } else {
            tile.add(theme.label(stateOf(exercise), Fonts.Style.SMALL, Colours.GOLD));
        }
        return tile;
    }

    private String stateOf(Exercise notPassed) {
        if (shared.isStarted(notPassed)) {
            return "Started";
        }
        boolean isFirst =
                exercises.stream().noneMatch(shared::isPassed) && suggested().equals(Optional.of(notPassed));
        return isFirst ? "Start here" : "";
    }

    private FocusableWidget errorTile(BadInputException error) {
        FocusableWidget tile = new FocusableWidget(theme, "error " + errors.indexOf(error));
        tile.add(theme.paragraph(
                        "✗ This exercise has an error, so it cannot be opened:", Fonts.Style.SMALL, Colours.AMBER))
                .growX()
                .row();
        tile.add(theme.paragraph(error.getMessage(), Fonts.Style.COMPACT, Colours.CHALK))
                .growX();
        return tile;
    }
}
