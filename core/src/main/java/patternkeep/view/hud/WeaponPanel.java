package patternkeep.view.hud;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import patternkeep.rules.commands.Action;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Holster;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.World;
import patternkeep.view.art.Ink;
import patternkeep.view.input.InputNames;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Meter;
import patternkeep.view.ui.Shell;
import patternkeep.view.ui.Theme;

/** The weapons carried, the points, and both fire slots with their keys. */
final class WeaponPanel extends Table {
    WeaponPanel(Shell shell, Creature player, World world) {
        Theme theme = shell.theme();
        defaults().spaceRight(theme.em(0.35f));
        add(weapons(theme, player)).colspan(3).growX().row();
        player.arsenal().held().ifPresent(held -> {
            slot(shell, held, Slot.PRIMARY, Action.PRIMARY, false);
            slot(shell, held, Slot.SECONDARY, Action.SECONDARY, player.arsenal().isJammed());
        });
        Meter ready = new Meter(theme, () -> 1 - player.trigger().cooldownTicks() / 60.0, 1, Ink.STONE);
        add(ready).colspan(3).growX().height(theme.gap(4)).padTop(theme.gap(2)).row();
        Table finds = new Table();
        count(theme, finds, "key", world.usedItems(ItemKind.KEY));
        count(theme, finds, "relic", world.usedItems(ItemKind.RELIC));
        add(finds).colspan(3).right();
    }

    private static void count(Theme theme, Table line, String name, int held) {
        if (held > 0) {
            line.add(theme.icon("icon-" + name)).pad(theme.gap(3), theme.gap(8), 0, 0);
            line.add(theme.label("×" + held, Fonts.Style.SMALL, Ink.GOLD));
        }
    }

    private static Table weapons(Theme theme, Creature player) {
        Table line = new Table();
        for (Holster holster : player.arsenal()) {
            Table place = new Table().pad(0, theme.gap(2), 0, theme.gap(2));
            place.add(theme.icon("pickup-" + holster.weapon().kind().id())).height(theme.iconScale() * 14f);
            if (player.arsenal().held().orElseThrow().equals(holster)) {
                place.setBackground(theme.plate(Ink.SLATE, Ink.MIST, 1));
            }
            line.add(place);
        }
        line.add(theme.icon("icon-gem")).expandX().right().padLeft(theme.gap(8));
        line.add(theme.number(player.progress()::points, Fonts.Style.SMALL, Ink.GOLD));
        return line;
    }

    private void slot(Shell shell, Holster held, Slot slot, Action action, boolean sealed) {
        Theme theme = shell.theme();
        FireMode mode = held.modeIn(slot);
        String name = InputNames.capital(mode.name());
        if (sealed) {
            describe(theme, "icon-sealed", name + " (sealed)", Ink.MAGIC);
        } else if (held.weapon().isLocked(mode)) {
            describe(theme, "icon-lock", name + " (locked)", Ink.MIST);
        } else {
            describe(theme, "icon-" + mode.name(), name, Ink.CHALK);
        }
        add(shell.keyCap(action)).fillX().row();
    }

    private void describe(Theme theme, String icon, String name, Color colour) {
        add(theme.icon(icon));
        add(theme.label(name, Fonts.Style.SMALL, colour)).left().expandX();
    }
}
