package patternkeep.view.lessons;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.Optional;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.MasteryTestActivity;
import patternkeep.learn.lessons.questions.MasteryTestSession;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;

/** The lesson page of the test that gives mastery. It shows how many answers in a row were right. */
final class MasteryTestPageView extends AskedQuestionView {
    private static final int NEEDED = MasteryTestSession.STREAK_TO_PASS;

    private final List<LessonPage> questions;
    private MasteryTestSession session;
    private boolean started;
    private boolean missed;

    MasteryTestPageView(Context context, Lesson lesson, MasteryTestActivity test) {
        super(context, lesson);
        questions = test.questions(lesson, page);
        session = newSession();
        focus.prefer("start");
    }

    private MasteryTestSession newSession() {
        return new MasteryTestSession(
                questions, history, each -> services.lessons().progress().isDone(lesson, each));
    }

    private void askNext() {
        started = true;
        missed = false;
        ask(session.nextQuestion(random));
    }

    @Override
    void onAnswer(boolean right) {
        session.recordAnswer(right);
        missed = !right;
        services.log("lesson streak " + session.streak() + " of " + NEEDED);
        if (session.isPassed()) {
            services.lessons().progress().recordTestPassed(lesson);
            services.speaker().play("win");
            done = true;
            focus.prefer(LessonScreen.NEXT);
        }
    }

    @Override
    Optional<FocusableWidget> nextQuestionButton() {
        return Optional.of(button(AGAIN, session.isPassed() ? "Take the test again" : "Next question", () -> {
            session = session.isPassed() ? newSession() : session;
            askNext();
        }));
    }

    @Override
    void addTo(LessonPageLayout layout) {
        if (started) {
            addQuestionTo(layout, () -> addStreak(layout));
        } else {
            addRules(layout);
        }
    }

    private void addStreak(LessonPageLayout layout) {
        layout.textColumn().add(streakBar()).row();
        if (session.isPassed()) {
            layout.addCallout(page.conclusion().withBoldPrefix("You passed the test. "), Colours.MOSS);
        }
    }

    private void addRules(LessonPageLayout layout) {
        layout.useOneColumn();
        layout.addText(page.introduction());
        if (session.hasEnoughQuestions()) {
            layout.addCallout(
                    LessonText.of("To pass, give " + NEEDED + " right answers. The count starts again "
                            + "after a wrong answer, and when you leave this page."),
                    colour);
            layout.addButtons(button("start", "Start the test", this::askNext));
        } else {
            layout.addCallout(
                    LessonText.of("This lesson has too few questions for a test. It has " + questions.size()
                            + ", and a test needs " + NEEDED + "."),
                    Colours.GOLD);
        }
    }

    private Table streakBar() {
        Table bar = new Table();
        bar.defaults().spaceRight(theme.gap(6));
        for (int i = 0; i < NEEDED; i++) {
            boolean right = i < session.streak();
            Table box = new Table();
            box.setBackground(theme.background(Colours.DUSK, right ? Colours.MOSS : Colours.STONE, 2));
            box.add(theme.label(right ? "✓" : "", Fonts.Style.SMALL, Colours.MOSS));
            bar.add(box).size(theme.em(1.5f));
        }
        String text = missed ? "The count starts again" : session.streak() + " of " + NEEDED + " right";
        LensWidgetFactory.addLine(bar, theme.label(text, Fonts.Style.SMALL, Colours.CHALK));
        return bar;
    }
}
