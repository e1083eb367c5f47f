package patternkeep.view.lessons;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import patternkeep.tools.lessons.Challenge;
import patternkeep.tools.text.Printable;
import patternkeep.view.art.Ink;
import patternkeep.view.lens.Kit;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Theme;

/** The cards that the learner has in play, in order, with the rows of buttons that change them. */
final class Hand {
    private final Desk desk;
    private final Challenge challenge;
    private final Runnable onChange;
    private final List<Challenge.Card> cards;

    Hand(Desk desk, Challenge challenge, Runnable onChange) {
        this.desk = desk;
        this.challenge = challenge;
        this.onChange = onChange;
        cards = new ArrayList<>(challenge.start());
        desk.focus()
                .prefer("card "
                        + (cards.isEmpty() ? challenge.cards() : cards).get(0).id());
    }

    List<Challenge.Card> cards() {
        return List.copyOf(cards);
    }

    Table built() {
        Theme theme = desk.theme();
        Table table = new Table().top().pad(theme.gap(6));
        table.setBackground(theme.plate(Ink.DUSK, Ink.SLATE, 1));
        table.defaults().space(theme.gap(3));
        String full = cards.size() == challenge.most() ? ", full" : "";
        heading(table, "In play, first to last: " + cards.size() + " of " + challenge.most() + full);
        cards.forEach(card -> addPlayed(table, card));
        if (cards.size() < challenge.cards().size()) {
            heading(
                    table,
                    full.isEmpty() ? "Spare: choose one to add it" : "Spare: choose one to swap it for the last");
        }
        for (Challenge.Card card : challenge.cards()) {
            if (!cards.contains(card)) {
                table.add(desk.focus().add(cardButton(card, "+", Ink.MIST, () -> add(card))))
                        .colspan(3)
                        .growX()
                        .row();
            }
        }
        return table;
    }

    private void heading(Table table, String words) {
        Kit.addLine(table, desk.theme().label(words, Fonts.Style.SMALL, Ink.AMBER))
                .colspan(3)
                .row();
    }

    private void addPlayed(Table table, Challenge.Card card) {
        Control out = cardButton(card, Integer.toString(cards.indexOf(card) + 1), Ink.CHALK, () -> cards.remove(card));
        out.add(desk.theme().label("×", Fonts.Style.SMALL, Ink.MIST));
        Control up = small("up " + card.id(), () -> move(card, -1));
        Control down = small("down " + card.id(), () -> move(card, 1));
        up.add(desk.theme().label("↑", Fonts.Style.SMALL, Ink.CHALK));
        down.add(desk.theme().label("↓", Fonts.Style.SMALL, Ink.CHALK));
        table.add(out).growX();
        table.add(up, down).row();
        desk.focus().addRow(List.of(out, up, down));
    }

    private Control cardButton(Challenge.Card card, String mark, Color colour, Runnable change) {
        Theme theme = desk.theme();
        Control button = small("card " + card.id(), change);
        button.add(theme.label(mark, Fonts.Style.SMALL, Ink.GOLD)).width(theme.em(1));
        Kit.addLine(button, theme.label(card.label(), Fonts.Style.SMALL, colour));
        return button;
    }

    private Control small(String id, Runnable change) {
        Theme theme = desk.theme();
        Control button = new Control(theme, id).onAccept(() -> {
            change.run();
            desk.shell()
                    .log("lesson hand"
                            + cards.stream()
                                    .map(card -> " " + Printable.of(card.id()))
                                    .collect(Collectors.joining()));
            onChange.run();
            desk.changed().run();
        });
        button.pad(theme.gap(4), theme.gap(8), theme.gap(4), theme.gap(8));
        return button;
    }

    private void add(Challenge.Card card) {
        if (cards.size() == challenge.most()) {
            cards.remove(cards.size() - 1);
        }
        cards.add(card);
    }

    private void move(Challenge.Card card, int places) {
        int from = cards.indexOf(card);
        Collections.swap(cards, from, MathUtils.clamp(from + places, 0, cards.size() - 1));
    }
}
