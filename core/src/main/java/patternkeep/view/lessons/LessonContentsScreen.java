package patternkeep.view.lessons;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.function.Consumer;
import patternkeep.learn.lessons.LessonMastery;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.view.art.Colours;
import patternkeep.view.exercises.ExerciseListScreen;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lessons.progress.MasteryText;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.PanelScreen;

/** Lists every page of a lesson, by chapter. */
final class LessonContentsScreen extends PanelScreen {
    private final Lesson lesson;
    private final Consumer<LessonPage> turnTo;

    LessonContentsScreen(GameServices services, Lesson lesson, LessonPage open, Consumer<LessonPage> turnTo) {
        super(services, "lesson-contents");
        this.lesson = lesson;
        this.turnTo = turnTo;
        focus.prefer("page " + open.title());
    }

    @Override
    protected String heading() {
        return lesson.title();
    }

    @Override
    protected void fill(Table body) {
        body.defaults().space(theme.gap(4));
        LessonMastery mastery = services.lessons().masteryOf(lesson);
        if (mastery.hasTest()) {
            body.add(theme.centredParagraph(MasteryText.describe(mastery), Fonts.Style.SMALL, Colours.MIST))
                    .row();
        }
        for (Lesson.Chapter chapter : lesson.chapters()) {
            if (!chapter.equals(lesson.chapters().get(0))) {
                body.add(theme.paragraph(chapter.title(), Fonts.Style.BOLD, Colours.AMBER))
                        .padTop(theme.gap(8))
                        .row();
            }
            chapter.pages().forEach(page -> body.add(focus.add(rowOf(page))).row());
            if (chapter.equals(lesson.chapters().get(0))) {
                lesson.testPage()
                        .ifPresent(
                                test -> addClosingButton(body, LessonScreen.TAKE_THE_TEST, () -> turnTo.accept(test)));
                addClosingButton(
                        body,
                        LessonScreen.EXERCISES,
                        () -> screens.open(ExerciseListScreen.of(services, lesson.pattern())));
            }
        }
        addButton(body, "Back", this::goBack);
    }

    private FocusableWidget rowOf(LessonPage page) {
        FocusableWidget row = new FocusableWidget(theme, "page " + page.title()).onAccept(() -> {
            services.screens().close();
            turnTo.accept(page);
        });
        LensWidgetFactory.addLine(row, theme.label(page.title(), Fonts.Style.SMALL, Colours.CHALK));
        row.add(theme.label(
                services.lessons().hasNothingLeftToDo(lesson, page) ? "✓" : "", Fonts.Style.SMALL, Colours.MOSS));
        return row;
    }

    @Override
    protected boolean isDialog() {
        return true;
    }
}
