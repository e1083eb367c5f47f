package patternkeep.view.screens;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.upgrades.Change;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.World;
import patternkeep.view.art.Ink;
import patternkeep.view.input.InputNames;
import patternkeep.view.ui.Card;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** After a victory: one visitor previews the upgrade, and another applies it once the player takes it. */
final class UpgradePage extends Card {
    private final PlayPage play;
    private final Progress progress;
    private final List<Change> changes;
    private boolean taken;

    UpgradePage(Shell shell, PlayPage play) {
        super(shell, "upgrade");
        this.play = play;
        this.progress = play.quest().player().progress();
        this.changes = progress.previewLevelUp();
    }

    @Override
    protected String heading() {
        return taken ? "You are level " + progress.level() : "Victory!";
    }

    @Override
    protected void fill(Table body) {
        say(body, summary(play.quest().world()), Ink.MIST);
        Table lines = new Table().pad(theme.gap(8), theme.gap(12), theme.gap(8), theme.gap(12));
        lines.setBackground(theme.plate(Ink.NIGHT, Ink.SLATE, 1));
        lines.defaults().space(theme.gap(4), theme.em(0.4f), theme.gap(4), theme.em(0.4f));
        changes.forEach(change -> describe(change, lines));
        body.add(lines).padBottom(theme.gap(6)).row();
        if (taken) {
            offer(body, "Play again, stronger", play::playAgainStronger);
            offer(body, "Back to title", play::leave);
        } else {
            offer(body, "Take the upgrade", this::take);
        }
    }

    private String summary(World world) {

        long gems = world.items().stream()
                .filter(item -> item.kind() == ItemKind.GEM)
                .count();

        String found = gems == 0 ? "" : "  ·  " + world.usedItems(ItemKind.GEM) + " of " + gems + " gems";
        return play.level().title() + "  ·  " + PlayTime.of(world.ticks()) + found;
    }

    private void describe(Change change, Table lines) {
        boolean fighter = change.owner().equals(Kind.PLAYER.id());
        String ownIcon = change.what().equals("points") ? "icon-gem" : "icon-strong";
        String what = fighter ? change.what() : change.owner() + " " + change.what();
        lines.add(theme.icon(fighter ? ownIcon : "pickup-" + change.owner()));
        lines.add(theme.label(InputNames.capital(what), Fonts.Style.BODY, Ink.CHALK))
                .left()
                .expandX();
        lines.add(theme.label(taken ? "" : change.before() + " →", Fonts.Style.BODY, Ink.MIST))
                .right();
        lines.add(theme.label(change.after(), Fonts.Style.BOLD, Ink.MOSS))
                .left()
                .row();
    }

    private void take() {
        play.takeUpgrade();
        shell.speaker().play("upgrade");
        taken = true;
        rebuild();
    }

    @Override
    protected void back() {
        if (taken) {
            play.leave();
        }
    }
}
