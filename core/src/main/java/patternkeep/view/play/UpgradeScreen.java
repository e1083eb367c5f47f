package patternkeep.view.play;

import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.upgrades.UpgradeChange;
import patternkeep.view.art.Colours;
import patternkeep.view.common.WidePanelScreen;
import patternkeep.view.input.InputDisplayNames;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Shows what the player's new level changes, and offers a boon. Each boon is previewed on a copy of the progress. */
final class UpgradeScreen extends WidePanelScreen {
    private final List<UpgradeChange> levelChanges;
    /** A copy with the new level applied, because the boon is applied after that. */
    private final Progress afterLevelUp;

    private final Consumer<Boon> onChosen;

    UpgradeScreen(GameServices services, Progress progress, Consumer<Boon> onChosen) {
        super(services, "upgrade", "Choose an upgrade", 56);
        this.onChosen = onChosen;
        levelChanges = progress.previewLevelUp();
        afterLevelUp = progress.copy();
        afterLevelUp.levelUp();
        focus.prefer(InputDisplayNames.capitalise(Boon.EDGE.id()));
    }

    @Override
    protected String subtitle() {
        return "You keep it in later levels";
    }

    @Override
    protected void fill(Table body) {
        HorizontalGroup gains =
                new HorizontalGroup().wrap().space(theme.em(1.5f)).wrapSpace(theme.gap(4));
        for (UpgradeChange change : levelChanges) {
            Table gain = new Table();
            addChangeRow(change, gain, true);
            gains.addActor(gain);
        }
        addText(body, "level", gains.center().rowAlign(Align.center));
        List<FocusableWidget> cards = Stream.of(Boon.values()).map(this::card).toList();
        body.add(grid(cards, columnsThatFit(16, cards.size()) == cards.size() ? cards.size() : 1))
                .row();
    }

    private FocusableWidget card(Boon boon) {
        String name = InputDisplayNames.capitalise(boon.id());
        boolean mastered = afterLevelUp.rank(boon) == Boon.MAX_RANK;
        String rank = mastered ? "At its highest rank" : "Rank " + (afterLevelUp.rank(boon) + 1);
        Table head = new Table();
        int zoom = theme.iconScale() + (theme.isTall() ? 1 : -1);
        head.add(theme.icon("icon-" + boon.id(), zoom)).padRight(theme.gap(10));
        head.add(theme.bold(name, Colours.GOLD)).expandX().left();
        head.add(theme.caption(rank));

        Table lines = new Table();
        afterLevelUp.preview(boon).forEach(change -> addChangeRow(change, lines, false));

        FocusableWidget card = new FocusableWidget(theme, name).onAccept(() -> onChosen.accept(boon));
        card.top().pad(theme.gap(10)).defaults().growX().space(theme.gap(6));
        card.add(head).row();
        card.add(theme.paragraph(descriptionOf(boon), Fonts.Style.SMALL, Colours.CHALK))
                .row();
        card.add(lines);
        return card;
    }

    private static String descriptionOf(Boon boon) {
        return switch (boon) {
            case EDGE -> "Every weapon does more damage.";
            case HASTE -> "Every weapon fires more often.";
            case VIGOUR -> "More health, and longer range.";
        };
    }

    /** A boon's changes name a fire mode, which is enough. A level's changes also need the weapon's name. */
    private void addChangeRow(UpgradeChange change, Table lines, boolean withOwner) {
        boolean fighter = change.owner().equals(CreatureKind.PLAYER.id());
        String what = withOwner && !fighter ? change.owner() + " " + change.what() : change.what();
        lines.defaults().space(theme.gap(2), theme.em(0.35f), theme.gap(2), theme.em(0.35f));
        String icon = fighter ? iconOf(change) : "pickup-" + change.owner();
        lines.add(theme.icon(icon, Math.max(1, theme.iconScale() / 2)));
        lines.add(theme.caption(InputDisplayNames.capitalise(what))).left().expandX();
        lines.add(theme.caption(change.before() + " →")).right();
        lines.add(theme.label(change.after(), Fonts.Style.SMALL, Colours.MOSS))
                .left()
                .row();
    }

    private static String iconOf(UpgradeChange fighterChange) {
        return switch (fighterChange.what()) {
            case "points" -> "icon-gem";
            case "level" -> "icon-strong";
            default -> "icon-heart";
        };
    }
}
