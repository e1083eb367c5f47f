package patternkeep.view.lessons;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.model.CardChallenge;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.FocusableWidget;

/** A lesson page on which the learner arranges cards to meet goals, and can ask for hints. */
final class ChallengePageView implements LessonPageView {
    private final LessonScreenContext context;
    private final LessonPage page;
    private final CardChallenge challenge;
    private final LessonText before;
    private final ChallengeCardPicker cardPicker;
    private CardChallenge.@Nullable Attempt trial;
    private int hintsShown;
    private boolean done;

    ChallengePageView(LessonScreenContext context, LessonPage page, CardChallenge challenge) {
        this.context = context;
        this.page = page;
        this.challenge = challenge;
        before = challenge.runSceneOnly().fill(page.introduction());
        cardPicker = new ChallengeCardPicker(context, challenge, this::reset);
        reset();
    }

    private void reset() {
        trial = null;
        context.runPlayer().load(challenge.runSceneOnly());
    }

    private void run() {
        trial = challenge.attempt(cardPicker.cards());
        context.runPlayer().load(trial.run());
        context.runPlayer().play();
    }

    /** Empty until the learner has watched the run to its end. */
    private Optional<CardChallenge.Attempt> finishedTrial() {
        return Optional.ofNullable(trial).filter(any -> context.runPlayer().hasEnded());
    }

    @Override
    public void addTo(LessonPageLayout layout) {
        ScriptRunPlayer runPlayer = context.runPlayer();
        boolean won = finishedTrial().filter(CardChallenge.Attempt::isWon).isPresent();
        done |= won;
        finishedTrial().ifPresent(any -> context.services().log("lesson challenge " + (won ? "won" : "lost")));
        layout.addText(before);
        layout.addCallout(goals(), finishedTrial().isEmpty() ? Colours.SLATE : won ? Colours.MOSS : Colours.BLOOD);
        Table cards = cardPicker.build();
        boolean wide = LessonPageLayout.isWide(context.theme());
        if (!wide) {
            layout.textColumn().add(cards).row();
        }
        layout.addButtons(buttons(won).toArray(FocusableWidget[]::new));
        Optional<BadInputException> error = finishedTrial().flatMap(CardChallenge.Attempt::error);
        if (won) {
            layout.addCallout(
                    finishedTrial().orElseThrow().run().fill(page.conclusion()).withBoldPrefix("You win. "),
                    context.colour());
        } else if (error.isPresent()) {
            layout.addCallout(LessonText.of("The run broke off: " + error.get().reason() + "."), Colours.BLOOD);
        }
        if (hintsShown > 0 && !won) {
            int shown = (hintsShown - 1) % challenge.hints().size();
            layout.addCallout(
                    challenge
                            .hints()
                            .get(shown)
                            .withBoldPrefix("Hint " + (shown + 1) + " of "
                                    + challenge.hints().size() + ". "),
                    Colours.GOLD);
        }
        float cardEms = Math.max(13, 3.4f + 1.85f * challenge.cards().size());
        runPlayer.scenePane().ifPresent(scene -> layout.addPane(scene, wide ? layout.heightEms() - cardEms : 8));
        FocusableWidget output = layout.framed(
                "What happens",
                new ScriptOutputPane(context.services(), runPlayer, "Arrange the cards, then run them."));
        layout.addFillingPane(wide ? layout.sideBySide(cards, output) : output);
    }

    private List<FocusableWidget> buttons(boolean won) {
        List<FocusableWidget> buttons = new ArrayList<>();
        buttons.add(
                context.runPlayer().isPlaying()
                        ? context.button("run", "Skip", context.runPlayer()::skip)
                        : context.button("run", "Run it", this::run));
        if (!won && !challenge.hints().isEmpty()) {
            buttons.add(context.button("hint", hintsShown == 0 ? "Hint" : "Next hint", () -> hintsShown++));
        }
        finishedTrial()
                .filter(ran -> ran.error().isEmpty())
                .ifPresent(ran -> buttons.add(context.stepButton("Step through", ran.script())));
        return buttons;
    }

    private LessonText goals() {
        List<LessonText.Paragraph> lines = new ArrayList<>();
        for (int i = 0; i < challenge.goals().size(); i++) {
            String mark = finishedTrial().isEmpty()
                    ? "Goal: "
                    : finishedTrial().get().goalsMet().get(i) ? "✓ Met: " : "× Missed: ";
            lines.addAll(challenge.goals().get(i).text().withBoldPrefix(mark).paragraphs());
        }
        return new LessonText(lines);
    }

    @Override
    public boolean isDone() {
        return done || finishedTrial().filter(CardChallenge.Attempt::isWon).isPresent();
    }
}
