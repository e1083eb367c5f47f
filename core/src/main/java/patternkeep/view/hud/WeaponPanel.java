package patternkeep.view.hud;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import patternkeep.input.InputAction;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.weapons.Arsenal;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.World;
import patternkeep.view.art.Colours;
import patternkeep.view.input.InputDisplayNames;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.MeterBar;
import patternkeep.view.ui.UiTheme;

/** Shows the player's weapons and points, and both fire slots with their keys. */
final class WeaponPanel extends Table {
    WeaponPanel(GameServices services, Creature player, World world) {
        UiTheme theme = services.theme();
        defaults().spaceRight(theme.em(0.35f));
        add(weaponsRow(theme, player)).colspan(3).growX().row();
        Arsenal arsenal = player.arsenal();
        addSlotRow(services, arsenal.modeIn(FireSlot.PRIMARY), InputAction.PRIMARY, false);
        arsenal.held()
                .ifPresent(held -> addSlotRow(
                        services, held.modeIn(FireSlot.SECONDARY), InputAction.SECONDARY, arsenal.isJammed()));
        MeterBar ready = new MeterBar(theme, () -> 1 - player.trigger().cooldownTicks() / 60.0, 1, Colours.STONE);
        add(ready).colspan(3).growX().height(theme.gap(4)).padTop(theme.gap(2)).row();
        Table itemCounts = new Table();
        addItemCount(theme, itemCounts, "key", world.countUsedItems(ItemCategory.KEY));
        addItemCount(theme, itemCounts, "relic", world.countUsedItems(ItemCategory.RELIC));
        add(itemCounts).colspan(3).right();
    }

    private static void addItemCount(UiTheme theme, Table line, String name, int held) {
        if (held > 0) {
            line.add(theme.icon("icon-" + name)).pad(theme.gap(3), theme.gap(8), 0, 0);
            line.add(theme.label("×" + held, Fonts.Style.SMALL, Colours.GOLD));
        }
    }

    private static Table weaponsRow(UiTheme theme, Creature player) {
        Table line = new Table();
        for (CarriedWeapon carriedWeapon : player.arsenal()) {
            Table place = new Table().pad(0, theme.gap(2), 0, theme.gap(2));
            place.add(theme.icon("pickup-" + carriedWeapon.weapon().name())).height(theme.iconScale() * 14f);
            if (player.arsenal().held().orElseThrow().equals(carriedWeapon)) {
                place.setBackground(theme.background(Colours.SLATE, Colours.MIST, 1));
            }
            line.add(place);
        }
        line.add(theme.icon("icon-gem")).expandX().right().padLeft(theme.gap(8));
        line.add(theme.numberLabel(player.progress()::points, Fonts.Style.SMALL, Colours.GOLD));
        return line;
    }

    private void addSlotRow(GameServices services, FireMode mode, InputAction action, boolean sealed) {
        UiTheme theme = services.theme();

        String name = InputDisplayNames.capitalise(mode.name());
        if (sealed) {
            addModeName(theme, "icon-sealed", name + " (sealed)", Colours.MAGIC);
        } else if (mode.isLocked()) {
            addModeName(theme, "icon-lock", name + " (locked)", Colours.MIST);
        } else {
            addModeName(theme, "icon-" + mode.name(), name, Colours.CHALK);
        }
        add(services.keyCap(action)).fillX().row();
    }

    private void addModeName(UiTheme theme, String icon, String name, Color colour) {
        add(theme.icon(icon));
        add(theme.label(name, Fonts.Style.SMALL, colour)).left().expandX();
    }
}
