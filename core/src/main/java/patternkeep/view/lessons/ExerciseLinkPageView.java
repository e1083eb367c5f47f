package patternkeep.view.lessons;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.Optional;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.lessons.LessonMastery;
import patternkeep.learn.lessons.LinkedExerciseFinder;
import patternkeep.learn.lessons.model.ExerciseLinkActivity;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.view.art.Colours;
import patternkeep.view.exercises.ExerciseScreen;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lessons.progress.MasteryText;
import patternkeep.view.ui.Fonts;

/** A lesson page that describes an exercise, and opens it. It is done as soon as it is shown. */
final class ExerciseLinkPageView extends LessonPageView {
    static final String OPEN = "open exercise";

    private final Lesson lesson;
    private final Exercise exercise;
    private final boolean isNeededForMastery;

    ExerciseLinkPageView(Context context, Lesson lesson, ExerciseLinkActivity link) {
        super(context);
        this.lesson = lesson;
        exercise = LinkedExerciseFinder.in(services.home()).require(link);
        isNeededForMastery =
                lesson.testPage().isPresent() && lesson.firstExercise().equals(Optional.of(link));
        done = true;
        focus.prefer(OPEN);
    }

    @Override
    boolean keepsFocusWhenDone() {
        return true;
    }

    @Override
    void addTo(LessonPageLayout layout) {
        boolean passed = services.lessons().exercises().of(exercise.id()).passed();
        layout.addText(page.introduction());
        layout.addButtons(button(
                OPEN,
                passed ? "✓ Passed. Open the exercise again" : "Open the exercise",
                () -> ExerciseScreen.open(services, exercise)));
        layout.addCallout(page.conclusion(), colour);
        if (isNeededForMastery) {
            LessonMastery mastery = services.lessons().masteryOf(lesson);
            layout.addCallout(LessonText.of(MasteryText.describe(mastery)), Colours.SLATE);
        }
        if (layout.isWide()) {
            layout.addFillingPane(summary());
        }
    }

    private Table summary() {
        int margin = theme.gap(16);
        Table card = new Table().pad(margin).top();
        card.setBackground(theme.background(Colours.DUSK, Colours.SLATE, 1));
        card.defaults().left().space(theme.gap(8));
        LensWidgetFactory.addLine(card, theme.label(exercise.title(), Fonts.Style.HEADING, colour))
                .row();
        card.add(theme.caption("An exercise of about " + exercise.minutes()
                        + " minutes. You write Java, and the game checks it."))
                .row();
        card.add(theme.bold("Your code must pass these checks:", Colours.CHALK))
                .padTop(theme.gap(8))
                .row();
        for (String check : exercise.checkNames()) {
            LensWidgetFactory.addLine(card, theme.label("•  " + check, Fonts.Style.BODY, Colours.CHALK))
                    .row();
        }
        card.setClip(true);
        return card;
    }
}
