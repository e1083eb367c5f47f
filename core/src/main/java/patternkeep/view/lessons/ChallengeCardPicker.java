package patternkeep.view.lessons;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import patternkeep.io.PrintableText;
import patternkeep.learn.lessons.model.CardChallenge;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.UiTheme;

/** Keeps the cards that the learner has chosen, in order, and builds the buttons that change them. */
final class ChallengeCardPicker {
    private final LessonScreenContext context;
    private final CardChallenge challenge;
    private final Runnable onChange;
    private final List<CardChallenge.Card> cards;

    ChallengeCardPicker(LessonScreenContext context, CardChallenge challenge, Runnable onChange) {
        this.context = context;
        this.challenge = challenge;
        this.onChange = onChange;
        cards = new ArrayList<>(challenge.startingHand());
        context.focus()
                .prefer("card "
                        + (cards.isEmpty() ? challenge.cards() : cards).get(0).id());
    }

    List<CardChallenge.Card> cards() {
        return List.copyOf(cards);
    }

    Table build() {
        UiTheme theme = context.theme();
        Table table = new Table().top().pad(theme.gap(6));
        table.setBackground(theme.background(Colours.DUSK, Colours.SLATE, 1));
        table.defaults().space(theme.gap(3));
        String full = cards.size() == challenge.maxCards() ? ", full" : "";
        addHeading(table, "In play, first to last: " + cards.size() + " of " + challenge.maxCards() + full);
        cards.forEach(card -> addChosenRow(table, card));
        if (cards.size() < challenge.cards().size()) {
            addHeading(
                    table,
                    full.isEmpty() ? "Spare: choose one to add it" : "Spare: choose one to swap it for the last");
        }
        for (CardChallenge.Card card : challenge.cards()) {
            if (!cards.contains(card)) {
                table.add(context.focus().add(cardButton(card, "+", Colours.MIST, () -> add(card))))
                        .colspan(3)
                        .growX()
                        .row();
            }
        }
        return table;
    }

    private void addHeading(Table table, String text) {
        LensWidgetFactory.addLine(table, context.theme().label(text, Fonts.Style.SMALL, Colours.AMBER))
                .colspan(3)
                .row();
    }

    private void addChosenRow(Table table, CardChallenge.Card card) {
        FocusableWidget remove =
                cardButton(card, Integer.toString(cards.indexOf(card) + 1), Colours.CHALK, () -> cards.remove(card));
        remove.add(context.theme().label("×", Fonts.Style.SMALL, Colours.MIST));
        FocusableWidget up = smallButton("up " + card.id(), () -> move(card, -1));
        FocusableWidget down = smallButton("down " + card.id(), () -> move(card, 1));
        up.add(context.theme().label("↑", Fonts.Style.SMALL, Colours.CHALK));
        down.add(context.theme().label("↓", Fonts.Style.SMALL, Colours.CHALK));
        table.add(remove).growX();
        table.add(up, down).row();
        context.focus().addRow(List.of(remove, up, down));
    }

    private FocusableWidget cardButton(CardChallenge.Card card, String mark, Color colour, Runnable change) {
        UiTheme theme = context.theme();
        FocusableWidget button = smallButton("card " + card.id(), change);
        button.add(theme.label(mark, Fonts.Style.SMALL, Colours.GOLD)).width(theme.em(1));
        LensWidgetFactory.addLine(button, theme.label(card.label(), Fonts.Style.SMALL, colour));
        return button;
    }

    private FocusableWidget smallButton(String id, Runnable change) {
        UiTheme theme = context.theme();
        FocusableWidget button = new FocusableWidget(theme, id).onAccept(() -> {
            change.run();
            context.services()
                    .log("lesson hand"
                            + cards.stream()
                                    .map(card -> " " + PrintableText.escape(card.id()))
                                    .collect(Collectors.joining()));
            onChange.run();
            context.onChange().run();
        });
        button.pad(theme.gap(4), theme.gap(8), theme.gap(4), theme.gap(8));
        return button;
    }

    private void add(CardChallenge.Card card) {
        if (cards.size() == challenge.maxCards()) {
            cards.remove(cards.size() - 1);
        }
        cards.add(card);
    }

    private void move(CardChallenge.Card card, int places) {
        int from = cards.indexOf(card);
        Collections.swap(cards, from, MathUtils.clamp(from + places, 0, cards.size() - 1));
    }
}
