package patternkeep.view.lessons;

import static patternkeep.view.ui.Fonts.Style.SMALL;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import patternkeep.io.PrintableText;
import patternkeep.learn.lessons.model.CardOrderingChallenge;
import patternkeep.learn.lessons.model.CardOrderingChallenge.Attempt;
import patternkeep.learn.lessons.model.CardOrderingChallenge.Card;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lessons.widgets.LessonScriptOutputPane;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;

/** A lesson page on which the learner arranges cards to meet goals, and can ask for hints. */
final class ChallengePageView extends LessonPageView {
    private final Lesson lesson;
    private final CardOrderingChallenge challenge;
    private final LessonText before;
    /** The chosen cards, in order. */
    private final List<Card> cards;

    private @Nullable Attempt attempt;
    private int hintsShown;

    ChallengePageView(Context context, Lesson lesson, CardOrderingChallenge challenge) {
        super(context);
        this.lesson = lesson;
        this.challenge = challenge;
        before = challenge.runSceneOnly().fill(page.introduction());
        cards = new ArrayList<>(challenge.startingHand());
        focus.prefer(
                "card " + (cards.isEmpty() ? challenge.cards() : cards).get(0).id());
        runPlayer.load(challenge.runSceneOnly());
    }

    private void run() {
        // Watching the same hand again is not another attempt.
        if (attempt == null) {
            attempt = challenge.attempt(List.copyOf(cards));
            services.lessons().progress().recordAttempt(lesson, attempt.isWon());
        }
        runPlayer.load(attempt.run());
        runPlayer.play();
    }

    /** After the last hint, the first is shown again. Each is counted once. */
    private void showNextHint() {
        if (hintsShown++ < challenge.hints().size()) {
            services.lessons().progress().recordHint(lesson);
        }
    }

    @Override
    boolean isDone() {
        return done || (attempt != null && runPlayer.hasEnded() && attempt.isWon());
    }

    @Override
    void addTo(LessonPageLayout layout) {
        // The result is shown only when the learner has watched the run to its end.
        Attempt result = runPlayer.hasEnded() ? attempt : null;
        boolean won = result != null && result.isWon();
        done |= won;
        layout.addText(before);
        if (result == null) {
            layout.addCallout(
                    joined(challenge.goals().stream()
                            .map(goal -> goal.text().withBoldPrefix("Goal: "))
                            .toList()),
                    Colours.SLATE);
        } else {
            services.log("lesson challenge " + (won ? "won" : "lost"));
            layout.addCallout(joined(result.outcomes()), won ? Colours.MOSS : Colours.BLOOD);
        }
        Table cardTable = cardTable();
        boolean wide = layout.isWide();
        if (!wide) {
            layout.textColumn().add(cardTable).row();
        }
        layout.addButtons(buttons(result, won));
        if (result != null && won) {
            layout.addCallout(result.run().fill(page.conclusion()).withBoldPrefix("You win. "), colour);
        } else if (result != null && result.error().isPresent()) {
            layout.addCallout(
                    LessonText.of("The run stopped with an error:  "
                            + result.error().get().reason() + "."),
                    Colours.BLOOD);
        }
        if (hintsShown > 0 && !won) {
            List<LessonText> hints = challenge.hints();
            int shown = (hintsShown - 1) % hints.size();
            String prefix = "Hint " + (shown + 1) + " of " + hints.size() + ". ";
            layout.addCallout(hints.get(shown).withBoldPrefix(prefix), Colours.GOLD);
        }
        float cardEms = Math.max(
                13,
                (challenge.order().top().isEmpty() ? 3.4f : 5.9f)
                        + 1.85f * challenge.cards().size());
        runPlayer.scenePane().ifPresent(scene -> layout.addPane(scene, wide ? layout.heightEms() - cardEms : 8));
        FocusableWidget output = layout.framed(
                "What happens",
                new LessonScriptOutputPane(services, runPlayer, "Arrange the cards, then run them.", Fonts.Style.MONO));
        layout.addFillingPane(wide ? layout.sideBySide(cardTable, output) : output);
    }

    private FocusableWidget[] buttons(@Nullable Attempt result, boolean won) {
        List<FocusableWidget> buttons = new ArrayList<>();
        buttons.add(
                runPlayer.isPlaying() ? button("run", "Skip", runPlayer::skip) : button("run", "Run it", this::run));
        if (!won && !challenge.hints().isEmpty()) {
            buttons.add(button("hint", hintsShown == 0 ? "Hint" : "Next hint", this::showNextHint));
        }
        if (result != null && result.error().isEmpty()) {
            buttons.add(stepButton("Step through", result.script()));
        }
        return buttons.toArray(FocusableWidget[]::new);
    }

    private static LessonText joined(List<LessonText> texts) {
        return new LessonText(
                texts.stream().flatMap(text -> text.blocks().stream()).toList());
    }

    private Table cardTable() {

        Table table = new Table().top().pad(theme.gap(6));
        table.setBackground(theme.background(Colours.DUSK, Colours.SLATE, 1));
        table.defaults().space(theme.gap(3));
        String full = cards.size() == challenge.maxCards() ? ", full" : "";
        addHeading(
                table,
                (challenge.order().top().isEmpty() ? "Your cards, first to last: " : "Your cards: ") + cards.size()
                        + " of " + challenge.maxCards() + full);
        addEndLabel(table, "Top card: ", challenge.order().top());
        cards.forEach(card -> addChosenRow(table, card));
        addEndLabel(table, "Bottom card: ", challenge.order().bottom());
        if (cards.size() < challenge.cards().size()) {
            addHeading(table, full.isEmpty() ? "Choose a card to add it" : "Choose a card to replace the bottom card");
        }
        for (Card card : challenge.cards()) {
            if (!cards.contains(card)) {
                FocusableWidget spare = cardButton(card, "+", Colours.MIST, () -> add(card));
                table.add(focus.add(spare)).colspan(3).growX().row();
            }
        }
        return table;
    }

    private void addHeading(Table table, String text) {
        LensWidgetFactory.addLine(table, theme.label(text, SMALL, Colours.AMBER))
                .colspan(3)
                .row();
    }

    private void addEndLabel(Table table, String end, String label) {
        if (!label.isEmpty()) {
            LensWidgetFactory.addLine(table, theme.label(end + label, SMALL, Colours.ICE))
                    .colspan(3)
                    .row();
        }
    }

    private void addChosenRow(Table table, Card card) {
        FocusableWidget remove =
                cardButton(card, Integer.toString(cards.indexOf(card) + 1), Colours.CHALK, () -> cards.remove(card));
        remove.add(theme.caption("×"));
        FocusableWidget up = smallButton("up " + card.id(), () -> move(card, -1));
        FocusableWidget down = smallButton("down " + card.id(), () -> move(card, 1));
        up.add(theme.label("↑", SMALL, Colours.CHALK));
        down.add(theme.label("↓", SMALL, Colours.CHALK));
        table.add(remove).growX();
        table.add(up, down).row();
        focus.addRow(List.of(remove, up, down));
    }

    private FocusableWidget cardButton(Card card, String mark, Color textColour, Runnable change) {

        FocusableWidget button = smallButton("card " + card.id(), change);
        button.add(theme.label(mark, SMALL, Colours.GOLD)).width(theme.em(1));
        LensWidgetFactory.addLine(button, theme.label(card.label(), SMALL, textColour));
        return button;
    }

    private FocusableWidget smallButton(String id, Runnable change) {

        FocusableWidget button = emptyButton(id, () -> {
            change.run();
            String hand = cards.stream()
                    .map(card -> " " + PrintableText.escape(card.id()))
                    .collect(Collectors.joining());
            services.log("lesson hand" + hand);
            attempt = null;
            runPlayer.load(challenge.runSceneOnly());
        });
        button.pad(theme.gap(4), theme.gap(8), theme.gap(4), theme.gap(8));
        return button;
    }

    private void add(Card card) {
        if (cards.size() == challenge.maxCards()) {
            cards.remove(cards.size() - 1);
        }
        cards.add(card);
    }

    private void move(Card card, int places) {
        int from = cards.indexOf(card);
        Collections.swap(cards, from, MathUtils.clamp(from + places, 0, cards.size() - 1));
    }
}
