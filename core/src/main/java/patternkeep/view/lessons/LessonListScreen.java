package patternkeep.view.lessons;

import static patternkeep.view.ui.Fonts.Style.SMALL;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.input.InputAction;
import patternkeep.learn.lessons.LessonLibrary;
import patternkeep.learn.lessons.LessonMastery;
import patternkeep.learn.lessons.LessonProgress;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.exercises.ExerciseListScreen;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.lessons.progress.MasteryText;
import patternkeep.view.lessons.progress.ResetChoiceDialog;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.MeterBar;
import patternkeep.view.ui.Screen;

/** Lists all lessons in the suggested order, with the learner's progress in each. */
public final class LessonListScreen extends Screen {
    private static final List<Integer> EMS_FOR_EACH_EXTRA_COLUMN = List.of(32, 46, 62);

    private final LensWidgetFactory widgets = new LensWidgetFactory(services);
    private final List<Lesson> lessons = new ArrayList<>();
    private final LessonProgress progress;

    public LessonListScreen(GameServices services) {
        super(services, "lessons");
        LessonLibrary library = services.lessons().library();
        progress = services.lessons().progress();
        lessons.addAll(library.builtIn());
        lessons.addAll(library.addedIn(services.home(), error -> services.showNotice(error.getMessage())));
        suggested().ifPresent(lesson -> focus.prefer("lesson " + lesson.id()));
    }

    private Optional<Lesson> suggested() {
        return lessons.stream()
                .filter(lesson -> !services.lessons().masteryOf(lesson).isRead())
                .findFirst();
    }

    @Override
    protected void build(Table root) {
        services.lessons().exercises().reload();
        int columns = 1;
        for (int ems : EMS_FOR_EACH_EXTRA_COLUMN) {
            columns += theme.fits(ems, 0) ? 1 : 0;
        }
        Table grid = new Table().pad(theme.gap(4));
        grid.defaults().grow().uniformX().minWidth(0).prefWidth(0).space(theme.gap(8));
        for (int first = 0; first < lessons.size(); first += columns) {
            List<FocusableWidget> row = lessons.subList(first, Math.min(lessons.size(), first + columns)).stream()
                    .map(this::tile)
                    .toList();
            row.forEach(grid::add);
            if (row.size() < columns) {
                grid.add(tip()).colspan(columns - row.size()).uniform(false, false);
            }
            grid.row();
            focus.addRow(row);
        }
        List<LessonMastery> all =
                lessons.stream().map(services.lessons()::masteryOf).toList();
        long read = all.stream().filter(LessonMastery::isRead).count();
        long mastered = all.stream().filter(LessonMastery::isMastered).count();
        Table header = new Table();
        header.add(theme.label("Learn", Fonts.Style.HEADING, Colours.GOLD)).padRight(theme.em(1));
        String advice = columns > 2 ? ". You can do the lessons in any order." : "";
        String count = read + " of " + lessons.size() + " read, " + mastered + " mastered";
        LensWidgetFactory.addLine(header, theme.caption(count + advice));
        List<FocusableWidget> buttons = List.of(
                FocusableWidget.button(theme, "Exercises", () -> screens.open(new ExerciseListScreen(services))),
                FocusableWidget.button(theme, "Reset…", () -> screens.open(new ResetChoiceDialog(services, lessons))),
                FocusableWidget.button(theme, "Back", this::goBack));
        buttons.forEach(button -> header.add(button).padLeft(theme.gap(8)));
        focus.addRow(buttons);
        widgets.coverGame(root);
        root.defaults().width(theme.clampedWidth(72));
        root.add(header).row();
        root.add(createScrollPane(grid)).growY();
        LensWidgetFactory.layOutWrappedText(root, grid);
    }

    private Label tip() {
        String text = "✓ Read: you did every page of the first chapter.\n"
                + "★ Mastered: you passed the lesson's test and its exercise.\nIn the game, "
                + services.prompts().inputNameFor(InputAction.LENS)
                + " stops the game and shows the latest calls.\nThen "
                + services.prompts().inputNameFor(InputAction.LENS_LESSON) + " opens the lesson about them.";
        return theme.centredParagraph(text, SMALL, Colours.MIST);
    }

    private FocusableWidget tile(Lesson lesson) {
        PatternStyle style = PatternStyle.of(lesson.pattern());
        List<LessonPage> mainPages = lesson.chapters().get(0).pages();
        int done = progress.countDone(lesson, mainPages);
        FocusableWidget tile = new FocusableWidget(theme, "lesson " + lesson.id())
                .onAccept(() -> services.screens().open(new LessonScreen(services, lesson)));
        Table name = new Table();
        name.add(theme.icon(style.icon(), PanePainter.iconScale(theme) + 1)).padRight(theme.gap(8));
        String title = (lessons.indexOf(lesson) + 1) + ". " + lesson.title();
        name.add(theme.paragraph(title, Fonts.Style.BOLD, Colours.CHALK)).growX();
        Label summary = theme.wrappedCaption(lesson.summary().plainText());
        summary.setAlignment(Align.topLeft);
        tile.pad(theme.gap(10)).defaults().space(theme.gap(5));
        tile.add(name).colspan(2).growX().row();
        tile.add(summary).colspan(2).grow().row();
        LessonMastery mastery = services.lessons().masteryOf(lesson);
        if (mastery.isRead()) {
            LensWidgetFactory.addLine(tile, theme.label(MasteryText.stillNeeded(mastery), SMALL, Colours.AMBER));
        } else {
            tile.add(new MeterBar(theme, () -> (double) done / mainPages.size(), mainPages.size(), style.colour()))
                    .growX()
                    .height(theme.gap(7));
        }
        tile.add(statusLabel(lesson, mastery)).right();
        services.log(
                "lesson progress " + lesson.id() + " " + done + " of " + mainPages.size() + " " + mastery.status());
        return tile;
    }

    private Label statusLabel(Lesson lesson, LessonMastery mastery) {
        if (mastery.status() == LessonMastery.Status.NOT_STARTED && suggested().equals(Optional.of(lesson))) {
            return theme.label("Start here", SMALL, Colours.GOLD);
        }
        return theme.label(MasteryText.status(mastery), SMALL, MasteryText.colour(mastery));
    }
}
