package patternkeep.view.hud;

import static patternkeep.view.ui.Fonts.Style.SMALL;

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
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.MeterBar;
import patternkeep.view.ui.UiTheme;

/** Shows the player's weapons and points, and both fire slots with their keys. */
final class WeaponPanel extends Table {
    private final GameServices services;
    private final UiTheme theme;

    WeaponPanel(GameServices services, Creature player, World world) {
        this.services = services;
        theme = services.theme();
        defaults().spaceRight(theme.em(0.35f));
        add(weaponsRow(player)).colspan(3).growX().row();
        Arsenal arsenal = player.arsenal();
        addSlotRow(arsenal.modeIn(FireSlot.PRIMARY), InputAction.PRIMARY, false);
        arsenal.held()
                .ifPresent(
                        held -> addSlotRow(held.modeIn(FireSlot.SECONDARY), InputAction.SECONDARY, arsenal.isJammed()));
        MeterBar ready = new MeterBar(theme, () -> 1 - player.trigger().cooldownTicks() / 60.0, 1, Colours.STONE);
        add(ready).colspan(3).growX().height(theme.gap(4)).padTop(theme.gap(2)).row();
        Table itemCounts = new Table();
        addItemCount(itemCounts, "key", world.countUsedItems(ItemCategory.KEY));
        addItemCount(itemCounts, "relic", world.countUsedItems(ItemCategory.RELIC));
        add(itemCounts).colspan(3).right();
    }

    private void addItemCount(Table line, String name, int held) {
        if (held > 0) {
            line.add(theme.icon("icon-" + name)).pad(theme.gap(3), theme.gap(8), 0, 0);
            line.add(theme.label("×" + held, SMALL, Colours.GOLD));
        }
    }

    private Table weaponsRow(Creature player) {
        Table line = new Table();
        for (CarriedWeapon carried : player.arsenal()) {
            Table place = new Table().pad(0, theme.gap(2), 0, theme.gap(2));
            place.add(theme.icon("pickup-" + carried.weapon().name())).height(theme.iconScale() * 14f);
            if (player.arsenal().held().orElseThrow().equals(carried)) {
                place.setBackground(theme.background(Colours.SLATE, Colours.MIST, 1));
            }
            line.add(place);
        }
        line.add(theme.icon("icon-gem")).expandX().right().padLeft(theme.gap(8));
        line.add(theme.numberLabel(player.progress()::points, SMALL, Colours.GOLD));
        return line;
    }

    private void addSlotRow(FireMode mode, InputAction action, boolean sealed) {

        String name = InputDisplayNames.capitalise(mode.name());
        if (sealed) {
            addModeName("icon-sealed", name + " (blocked)", Colours.MAGIC);
        } else if (mode.isLocked()) {
            addModeName("icon-lock", name + " (locked)", Colours.MIST);
        } else {
            addModeName("icon-" + mode.name(), name, Colours.CHALK);
        }
        add(services.keyCap(action)).fillX().row();
    }

    private void addModeName(String icon, String name, Color colour) {
        add(theme.icon(icon));
        add(theme.label(name, SMALL, colour)).left().expandX();
    }
}
