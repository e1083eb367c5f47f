package patternkeep.view.lessons;

import static patternkeep.view.ui.Fonts.Style.SMALL;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.input.InputAction;
import patternkeep.learn.lessons.LessonLibrary;
import patternkeep.learn.lessons.LessonProgress;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.exercises.ExerciseListScreen;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lens.panes.PanePainter;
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
        return lessons.stream().filter(lesson -> !progress.isRead(lesson)).findFirst();
    }

    @Override
    protected void build(Table root) {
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
        long finished = lessons.stream().filter(progress::isRead).count();
        Table header = new Table();
        header.add(theme.label("Learn", Fonts.Style.HEADING, Colours.GOLD)).padRight(theme.em(1));
        String advice = columns > 2 ? ". Take them in any order; the numbers are a suggestion." : "";
        String count = finished + " of " + lessons.size() + " finished";
        LensWidgetFactory.addLine(header, theme.caption(count + advice));
        List<FocusableWidget> buttons = List.of(
                FocusableWidget.button(theme, "Exercises", () -> screens.open(new ExerciseListScreen(services))),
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
        String text = "A lesson takes five to ten minutes, and needs only basic Java.\n"
                + "Then open Exercises, at the top, and write the pattern yourself.\nIn the game, "
                + services.prompts().inputNameFor(InputAction.LENS)
                + " freezes any moment and shows its calls. From there, "
                + services.prompts().inputNameFor(InputAction.LENS_LESSON) + " opens their lesson.";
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
        tile.add(new MeterBar(theme, () -> (double) done / mainPages.size(), mainPages.size(), style.colour()))
                .growX()
                .height(theme.gap(7));
        Color statusColour = progress.isRead(lesson) ? Colours.MOSS : Colours.GOLD;
        Label status = theme.label(progressText(lesson, done), SMALL, statusColour);
        status.setAlignment(Align.right);
        tile.add(status).minWidth(theme.em(5.5f));
        services.log("lesson progress " + lesson.id() + " " + done + " of " + mainPages.size());
        return tile;
    }

    private String progressText(Lesson lesson, int done) {
        if (progress.isRead(lesson)) {
            int more = lesson.pages().size() - progress.countDone(lesson, lesson.pages());
            return more == 0 ? "✓ All done" : "✓ " + more + " to explore";
        }
        if (done > 0) {
            return "Go on";
        }
        return suggested().filter(lesson::equals).isPresent() ? "Start here" : "";
    }
}
