package patternkeep.view.lessons;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.tools.lessons.Challenge;
import patternkeep.tools.lessons.Leaf;
import patternkeep.tools.lessons.Prose;
import patternkeep.tools.text.BadInput;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Control;

/** Cards to arrange, goals to meet, and hints for the asking. */
final class ChallengeBoard implements Board {
    private final Desk desk;
    private final Leaf leaf;
    private final Challenge challenge;
    private final Prose before;
    private final Hand hand;
    private Challenge.@Nullable Trial trial;
    private int hints;
    private boolean done;

    ChallengeBoard(Desk desk, Leaf leaf, Challenge challenge) {
        this.desk = desk;
        this.leaf = leaf;
        this.challenge = challenge;
        before = challenge.scene().fill(leaf.before());
        hand = new Hand(desk, challenge, this::reset);
        reset();
    }

    private void reset() {
        trial = null;
        desk.theatre().load(challenge.scene());
    }

    private void run() {
        trial = challenge.attempt(hand.cards());
        desk.theatre().load(trial.performance());
        desk.theatre().play();
    }

    /** Only once the learner has seen the run to its end. */
    private Optional<Challenge.Trial> verdict() {
        return Optional.ofNullable(trial).filter(any -> desk.theatre().hasEnded());
    }

    @Override
    public void lay(Easel easel) {
        Theatre theatre = desk.theatre();
        boolean won = verdict().filter(Challenge.Trial::isWon).isPresent();
        done |= won;
        verdict().ifPresent(any -> desk.shell().log("lesson challenge " + (won ? "won" : "lost")));
        easel.text(before);
        easel.callout(goals(), verdict().isEmpty() ? Ink.SLATE : won ? Ink.MOSS : Ink.BLOOD);
        Table cards = hand.built();
        boolean wide = Easel.isWide(desk.theme());
        if (!wide) {
            easel.words().add(cards).row();
        }
        easel.buttons(buttons(won).toArray(Control[]::new));
        Optional<BadInput> fault = verdict().flatMap(Challenge.Trial::fault);
        if (won) {
            easel.callout(
                    verdict().orElseThrow().performance().fill(leaf.after()).headed("You win. "), desk.colour());
        } else if (fault.isPresent()) {
            easel.callout(Prose.of("The run broke off: " + fault.get().reason() + "."), Ink.BLOOD);
        }
        if (hints > 0 && !won) {
            int shown = (hints - 1) % challenge.hints().size();
            easel.callout(
                    challenge
                            .hints()
                            .get(shown)
                            .headed("Hint " + (shown + 1) + " of "
                                    + challenge.hints().size() + ". "),
                    Ink.GOLD);
        }
        float cardEms = Math.max(13, 3.4f + 1.85f * challenge.cards().size());
        theatre.stage().ifPresent(stage -> easel.show(stage, wide ? easel.heightEms() - cardEms : 8));
        Control output = easel.framed(
                "What happens", new OutputPane(desk.shell(), theatre, "Arrange the cards, then run them."));
        easel.fill(wide ? easel.sideBySide(cards, output) : output);
    }

    private List<Control> buttons(boolean won) {
        List<Control> buttons = new ArrayList<>();
        buttons.add(
                desk.theatre().isPlaying()
                        ? desk.button("run", "Skip", desk.theatre()::skip)
                        : desk.button("run", "Run it", this::run));
        if (!won && !challenge.hints().isEmpty()) {
            buttons.add(desk.button("hint", hints == 0 ? "Hint" : "Next hint", () -> hints++));
        }
        verdict()
                .filter(ran -> ran.fault().isEmpty())
                .ifPresent(ran -> buttons.add(desk.stepButton("Step through", ran.sketch())));
        return buttons;
    }

    private Prose goals() {
        List<Prose.Paragraph> lines = new ArrayList<>();
        for (int i = 0; i < challenge.goals().size(); i++) {
            String mark = verdict().isEmpty() ? "Goal: " : verdict().get().met().get(i) ? "✓ Met: " : "× Missed: ";
            lines.addAll(challenge.goals().get(i).text().headed(mark).paragraphs());
        }
        return new Prose(lines);
    }

    @Override
    public boolean isDone() {
        return done || verdict().filter(Challenge.Trial::isWon).isPresent();
    }
}
