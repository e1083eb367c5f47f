package patternkeep.view.screens;

import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import com.badlogic.gdx.utils.Scaling;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.upgrades.Change;
import patternkeep.rules.upgrades.Progress;
import patternkeep.view.art.Ink;
import patternkeep.view.input.InputNames;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** The new level, and the choice of a boon. One visitor previews the level; each boon is tried on a copy. */
final class UpgradePage extends Sheet {
    private final List<Change> levelChanges;
    /** A copy that has the new level already, since the boon comes on top of that. */
    private final Progress raised;

    private final Consumer<Boon> onChosen;

    UpgradePage(Shell shell, Progress progress, Consumer<Boon> onChosen) {
        super(shell, "upgrade", 56);
        this.onChosen = onChosen;
        levelChanges = progress.previewLevelUp();
        raised = progress.copy();
        raised.levelUp();
        focus.prefer(InputNames.capital(Boon.EDGE.id()));
    }

    @Override
    String heading() {
        return "Choose a boon";
    }

    @Override
    String aside() {
        return "Edge, Haste or Vigour";
    }

    @Override
    void fill(Table body) {
        HorizontalGroup gains =
                new HorizontalGroup().wrap().space(theme.em(1.5f)).wrapSpace(theme.gap(4));
        for (Change change : levelChanges) {
            Table gain = new Table();
            describe(change, gain, true);
            gains.addActor(gain);
        }
        Table holder = new Table();
        holder.add(gains.center().rowAlign(Align.center)).growX();
        body.add(passage("level", holder)).row();
        List<Control> cards = Stream.of(Boon.values()).map(this::card).toList();
        body.add(grid(cards, columns(16, cards.size()) == cards.size() ? cards.size() : 1))
                .row();
    }

    private Control card(Boon boon) {
        String name = InputNames.capital(boon.id());
        boolean mastered = raised.rank(boon) == Boon.HIGHEST_RANK;
        String rank = mastered ? "At its highest rank" : "Rank " + (raised.rank(boon) + 1);
        Table head = new Table();
        head.add(new Image(
                        theme.picture("icon-" + boon.id(), theme.iconScale() + (theme.fits(0, 24) ? 1 : -1)),
                        Scaling.none))
                .padRight(theme.gap(10));
        head.add(theme.label(name, Fonts.Style.BOLD, Ink.GOLD)).expandX().left();
        head.add(theme.label(rank, Fonts.Style.SMALL, Ink.MIST));

        Table lines = new Table();
        raised.preview(boon).forEach(change -> describe(change, lines, false));

        Control card = new Control(theme, name).onAccept(() -> onChosen.accept(boon));
        card.top().pad(theme.gap(10)).defaults().growX().space(theme.gap(6));
        card.add(head).row();
        card.add(theme.paragraph(promiseOf(boon), Fonts.Style.SMALL, Ink.CHALK)).row();
        card.add(lines);
        return card;
    }

    private static String promiseOf(Boon boon) {
        return switch (boon) {
            case EDGE -> "Every weapon hits harder.";
            case HASTE -> "Every weapon fires sooner.";
            case VIGOUR -> "More health, and more reach.";
        };
    }

    /** A boon's lines name a fire mode, which says enough; a level's need the weapon too. */
    private void describe(Change change, Table lines, boolean withOwner) {
        boolean fighter = change.owner().equals(Kind.PLAYER.id());
        String what = withOwner && !fighter ? change.owner() + " " + change.what() : change.what();
        lines.defaults().space(theme.gap(2), theme.em(0.35f), theme.gap(2), theme.em(0.35f));
        lines.add(new Image(
                theme.picture(
                        fighter ? iconOf(change) : "pickup-" + change.owner(), Math.max(1, theme.iconScale() / 2)),
                Scaling.none));
        lines.add(theme.label(InputNames.capital(what), Fonts.Style.SMALL, Ink.MIST))
                .left()
                .expandX();
        lines.add(theme.label(change.before() + " →", Fonts.Style.SMALL, Ink.MIST))
                .right();
        lines.add(theme.label(change.after(), Fonts.Style.SMALL, Ink.MOSS))
                .left()
                .row();
    }

    private static String iconOf(Change ofTheFighter) {
        return switch (ofTheFighter.what()) {
            case "points" -> "icon-gem";
            case "level" -> "icon-strong";
            default -> "icon-heart";
        };
    }

    @Override
    List<Control> buttons() {
        return List.of(Control.button(theme, "Back", this::back));
    }
}
