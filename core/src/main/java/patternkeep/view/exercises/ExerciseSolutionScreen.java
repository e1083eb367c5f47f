package patternkeep.view.exercises;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import patternkeep.input.InputAction;
import patternkeep.io.BadInputException;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseCompiler;
import patternkeep.learn.exercises.ExerciseLibrary;
import patternkeep.learn.exercises.ExerciseSourceSelector;
import patternkeep.learn.exercises.workspace.CodeFolderCopier;
import patternkeep.learn.lessons.parser.MarkdownParser;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.SourceFile;
import patternkeep.view.art.Colours;
import patternkeep.view.exercises.model.ExerciseServices;
import patternkeep.view.exercises.panes.PaneFrame;
import patternkeep.view.exercises.panes.TabButton;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.lessons.widgets.CodeBlockWidget;
import patternkeep.view.lessons.widgets.StyledTextWidget;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.MessageDialog;
import patternkeep.view.ui.Screen;
import patternkeep.view.ui.ScrollingColumn;

/** After a pass: the remarks, and the reference solution beside the learner's. It lies on top of the exercise screen. */
final class ExerciseSolutionScreen extends Screen {
    private static final List<String> TITLES = List.of("Remarks", "Your code", "Reference");
    private static final int REMARKS = 0;
    private static final int YOURS = 1;
    private static final int REFERENCE = 2;
    private static final float REMARKS_SHARE = 0.26f;

    private final LensWidgetFactory widgets = new LensWidgetFactory(services);
    private final ExerciseServices shared;
    private final Exercise exercise;
    private final List<SourceFile> files;
    private final List<ScrollingColumn> columns;
    private final Optional<Exercise> next;

    /** The learner's classes that the game can use. They are found by compiling, on another thread. */
    private final CompletableFuture<List<String>> participants;

    private boolean participantsKnown;
    private int active;

    ExerciseSolutionScreen(GameServices services, ExerciseServices shared, Exercise exercise, List<SourceFile> files) {
        super(services, "exercise-solution");
        this.shared = shared;
        this.exercise = exercise;
        this.files = files;
        columns = TITLES.stream().map(title -> new ScrollingColumn(theme)).toList();
        active = showsAllPanes() ? REFERENCE : REMARKS;
        // The list of exercises reports the ones that have an error.
        next = ExerciseGroup.next(ExerciseLibrary.all(services.home(), error -> {}), exercise, shared::isPassed);
        participants = CompletableFuture.supplyAsync(this::findParticipants, ExerciseServices.newWorker("solution"))
                .exceptionally(error -> List.of());
    }

    private boolean showsAllPanes() {
        return theme.fits(45, 34);
    }

    private List<String> findParticipants() {
        List<SourceFile> selected = ExerciseSourceSelector.select(exercise, files);
        CompiledUserCode code = ExerciseCompiler.compile(exercise, selected);
        return code.participants().stream()
                .filter(type ->
                        code.sourceOf(type.getName()).filter(selected::contains).isPresent())
                .map(Class::getSimpleName)
                .toList();
    }

    @Override
    protected void update(float seconds) {
        if (!participantsKnown && participants.isDone()) {
            participantsKnown = true;
            rebuild();
        }
    }

    @Override
    protected void build(Table root) {
        widgets.coverGame(root);
        root.defaults().growX().minWidth(0).prefWidth(0);
        root.add(header()).row();
        int width = Math.round(Gdx.graphics.getWidth() - root.getPadX());
        if (showsAllPanes()) {
            Table pair = widgets.paneGrid(6);
            int half = (width - theme.gap(6)) / 2;
            pair.add(pane(YOURS, half), pane(REFERENCE, half));
            PaneFrame remarks = pane(REMARKS, width);
            float wanted = columns.get(REMARKS).getPrefHeight() + theme.em(2);
            root.add(remarks)
                    .height(Math.min(wanted, Gdx.graphics.getHeight() * REMARKS_SHARE))
                    .row();
            root.add(pair).grow().minHeight(0).prefHeight(0).row();
        } else {
            root.add(pane(active, width)).grow().minHeight(0).prefHeight(0).row();
        }
        root.add(footer());
    }

    private Table header() {
        Table bar = new Table();
        bar.defaults().spaceLeft(theme.gap(4));
        LensWidgetFactory.addLine(
                bar, theme.bold("✓ Passed: " + PanePainter.printable(exercise.title()), Colours.MOSS));
        if (showsAllPanes()) {
            bar.add(theme.caption("Your code can differ, and still be right."));
            return bar;
        }
        for (int i = 0; i < TITLES.size(); i++) {
            int index = i;
            bar.add(TabButton.of(theme, TITLES.get(i), i == active, () -> activate(index)));
        }
        return bar;
    }

    private void activate(int index) {
        active = index;
        rebuild();
    }

    private PaneFrame pane(int index, int width) {
        ScrollingColumn column = columns.get(index);
        float textWidth = column.contentWidth(PaneFrame.innerWidth(theme, width));
        Table content = column.refill();
        if (index == REMARKS) {
            content.add(StyledTextWidget.compact(services, MarkdownParser.parse(exercise.remarks()), textWidth));
        } else {
            for (SourceFile file :
                    index == YOURS ? files : exercise.solutions().get(0).files()) {
                content.add(theme.caption(PanePainter.printable(file.fileName())))
                        .spaceTop(theme.gap(10))
                        .row();
                content.add(CodeBlockWidget.ofJava(services, file.text(), textWidth))
                        .row();
            }
        }
        Table bar = widgets.titleBar();
        widgets.addLine(
                bar, index == REFERENCE ? "Reference solution" : TITLES.get(index), Fonts.Style.SMALL, Colours.CHALK);
        bar.add(theme.liveLabel(() -> column.isBottomEdge() ? "" : "↓ more below", Fonts.Style.SMALL, Colours.GOLD));
        return new PaneFrame(theme, bar, column).withFocus(() -> active == index, () -> active = index);
    }

    private Table footer() {
        boolean roomy = theme.fits(45, 0);
        List<FocusableWidget> buttons = new ArrayList<>();
        next.ifPresent(
                other -> buttons.add(button("Next exercise", roomy ? "Next exercise" : "Next", () -> open(other))));
        if (participantsKnown && !participants.join().isEmpty()) {
            buttons.add(button("Use in the game", "Use in the game", this::useInTheGame));
        }
        buttons.add(button("Back", roomy ? "Back to your code" : "Back", this::goBack));
        focus.addRow(buttons);
        Table bar = new Table();
        bar.defaults().space(theme.gap(6));
        buttons.forEach(bar::add);
        bar.add().growX();
        if (theme.isWide()) {
            bar.add(
                    services.keyCap(InputAction.MENU_UP),
                    services.keyCap(InputAction.MENU_DOWN),
                    theme.caption("Scroll"));
        }
        bar.add(widgets.button(roomy ? "Next pane" : "Pane", InputAction.EXERCISE_NEXT_PANE, this::onAction));
        return bar;
    }

    private FocusableWidget button(String id, String text, Runnable action) {
        FocusableWidget button = new FocusableWidget(theme, id).onAccept(action);
        button.add(theme.label(text, Fonts.Style.SMALL, Colours.CHALK));
        return button;
    }

    private void open(Exercise other) {
        // This screen, and the exercise screen under it.
        screens.close();
        screens.close();
        ExerciseScreen.open(services, shared, other);
    }

    private void useInTheGame() {
        try {
            List<String> copied = new CodeFolderCopier(services.userCode().locations()).copy(exercise, files);
            String pause = services.prompts().inputNameFor(InputAction.PAUSE);
            List<String> paragraphs = new ArrayList<>();
            paragraphs.add("Start a level, and press " + pause + " to pause it. Choose \"Your classes\", and then "
                    + String.join(" or ", participants.join()) + ". A run that uses your class sets no record.");
            paragraphs.addAll(copied);
            screens.open(new MessageDialog(services, "Use it in the game", paragraphs));
        } catch (BadInputException error) {
            screens.open(new MessageDialog(services, "Cannot copy your code", List.of(error.getMessage())));
        }
    }

    @Override
    protected boolean usesExerciseActions() {
        return true;
    }

    @Override
    protected void onAction(InputAction action) {
        if (action == InputAction.EXERCISE_NEXT_PANE) {
            activate((active + 1) % columns.size());
        } else if (action == InputAction.EXERCISE_SOLUTION) {
            goBack();
        } else if (!columns.get(active).onAction(action)) {
            super.onAction(action);
        }
    }
}
