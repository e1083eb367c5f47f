package patternkeep.view.lessons;

import static patternkeep.view.ui.Fonts.Style.SMALL;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.input.InputAction;
import patternkeep.learn.lessons.LessonMastery;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.exercises.ExerciseListScreen;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.lessons.progress.MasteryText;
import patternkeep.view.ui.FocusNavigator;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** The header and footer of a lesson page: the position in the lesson, and the buttons to move in it. */
record LessonNavigationBars(GameServices services, UiTheme theme, Lesson lesson, LessonPage page, boolean overTheLens) {
    private static final int MAX_PAGE_BUTTONS = 16;

    Table header(Consumer<LessonPage> turnTo) {

        PatternStyle style = PatternStyle.of(lesson.pattern());
        Lesson.Chapter chapter = lesson.chapterOf(page);
        List<LessonPage> pages = chapter.pages();
        int at = pages.indexOf(page);
        Table bar = new Table();
        bar.defaults().spaceLeft(theme.gap(4));
        if (!theme.isWide()) {
            LensWidgetFactory.addLine(bar, theme.bold(page.title(), Colours.GOLD));
            bar.add(theme.caption((at + 1) + " of " + pages.size()));
            return bar;
        }
        Table text = new Table();
        String place =
                chapter.equals(lesson.chapters().get(0)) ? lesson.title() : lesson.title() + "  ›  " + chapter.title();
        LensWidgetFactory.addLine(text, theme.label(place, SMALL, style.colour()))
                .row();
        LensWidgetFactory.addLine(text, theme.label(page.title(), Fonts.Style.HEADING, Colours.CHALK));
        bar.add(theme.icon(style.icon(), PanePainter.iconScale(theme) + 2)).pad(0, theme.gap(4), 0, theme.gap(8));
        bar.add(text).growX();
        int first = Math.max(0, Math.min(at - MAX_PAGE_BUTTONS / 2, pages.size() - MAX_PAGE_BUTTONS));
        for (int i = first; i < Math.min(pages.size(), first + MAX_PAGE_BUTTONS); i++) {
            bar.add(pageButton(pages.get(i), i + 1, turnTo)).size(theme.em(1.7f));
        }
        return bar;
    }

    private FocusableWidget pageButton(LessonPage other, int number, Consumer<LessonPage> turnTo) {

        boolean done = services.lessons().hasNothingLeftToDo(lesson, other);
        FocusableWidget button = new FocusableWidget(theme, "pip " + number)
                .onAccept(() -> turnTo.accept(other))
                .clickable();
        button.pad(0)
                .add(theme.label(done ? "✓" : Integer.toString(number), SMALL, done ? Colours.MOSS : Colours.MIST));
        if (other.equals(page)) {
            button.setBackground(theme.background(Colours.SLATE, Colours.CHALK, 2));
        }
        return button;
    }

    Table footer(FocusNavigator focus, Consumer<InputAction> act, Runnable contents, Consumer<LessonPage> turnTo) {

        boolean wide = theme.isWide();
        FocusableWidget close = button("close", "Close", InputAction.MENU_BACK, act);
        FocusableWidget list = new FocusableWidget(theme, "contents").onAccept(contents);
        list.add(theme.label(wide ? "Contents" : "All", SMALL, Colours.CHALK));
        FocusableWidget previous = button("previous", wide ? "Previous" : "Back", InputAction.MENU_PREVIOUS_TAB, act);
        FocusableWidget next =
                button(LessonScreen.NEXT, wide ? nextButtonText() : "Next", InputAction.MENU_NEXT_TAB, act);
        List<FocusableWidget> buttons = new ArrayList<>(List.of(close, list));
        if (overTheLens && wide) {
            buttons.add(button("game", "Back to the game", InputAction.LENS_LESSON, act));
        }

        Table bar = new Table();
        bar.defaults().space(theme.gap(6)).fillY();
        buttons.forEach(bar::add);
        LensWidgetFactory.addLine(bar, statusNote());
        nextTaskButton(turnTo).filter(button -> wide).ifPresent(button -> {
            bar.add(button);
            buttons.add(button);
        });
        bar.add(previous, next);
        buttons.addAll(List.of(previous, next));
        focus.addRow(buttons);
        return bar;
    }

    private Label statusNote() {
        LessonMastery mastery = services.lessons().masteryOf(lesson);
        String needed = MasteryText.stillNeeded(mastery);
        String text = MasteryText.status(mastery) + (needed.isEmpty() ? "" : ". " + needed);
        Label note = theme.label(theme.isWide() && mastery.isRead() ? text : "", SMALL, MasteryText.colour(mastery));
        note.setAlignment(Align.center);
        return note;
    }

    /**
     * Leads to the test until that is passed, and then to the exercises. It is offered at the end of the first chapter,
     * where many learners stop, and at the end of the lesson.
     */
    Optional<FocusableWidget> nextTaskButton(Consumer<LessonPage> turnTo) {
        int number = lesson.pages().indexOf(page) + 1;
        if (number != lesson.chapters().get(0).pages().size()
                && number != lesson.pages().size()) {
            return Optional.empty();
        }
        if (services.lessons().masteryOf(lesson).needsTest()) {
            return lesson.testPage()
                    .filter(test -> !test.equals(page))
                    .map(test -> taskButton("test", LessonScreen.TAKE_THE_TEST, () -> turnTo.accept(test)));
        }
        return Optional.of(taskButton(
                "exercises",
                LessonScreen.EXERCISES,
                () -> services.screens().open(ExerciseListScreen.of(services, lesson.pattern()))));
    }

    private FocusableWidget taskButton(String id, String text, Runnable action) {
        FocusableWidget button = new FocusableWidget(theme, id).onAccept(action);
        button.add(theme.label(text, SMALL, Colours.GOLD));
        return button;
    }

    private String nextButtonText() {
        int at = lesson.pages().indexOf(page);
        if (at + 1 == lesson.pages().size()) {
            return "Leave the lesson";
        }
        Lesson.Chapter nextChapter = lesson.chapterOf(lesson.pages().get(at + 1));
        return nextChapter.equals(lesson.chapterOf(page)) ? "Next page" : "Next chapter: " + nextChapter.title();
    }

    private FocusableWidget button(String id, String text, InputAction action, Consumer<InputAction> act) {

        FocusableWidget button = new FocusableWidget(theme, id).onAccept(() -> act.accept(action));
        button.pad(theme.gap(5), theme.gap(6), theme.gap(5), theme.gap(10));
        button.add(services.keyCap(action)).padRight(theme.gap(6));
        button.add(theme.label(text, SMALL, Colours.CHALK));
        return button;
    }
}
