package patternkeep.view.settings;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import patternkeep.registry.Registry;
import patternkeep.rules.HasTextId;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.Weapon;
import patternkeep.settings.BooleanSetting;
import patternkeep.settings.NumberSetting;
import patternkeep.view.input.InputDisplayNames;
import patternkeep.view.ui.GameServices;

/** The tabs of the settings screen, and the rows of each. */
enum SettingsTab implements HasTextId {
    CONTROLS,
    WEAPONS,
    SOUND,
    DISPLAY,
    ASSIST;

    void fill(SettingsRowBuilder rows, GameServices services) {
        switch (this) {
            case CONTROLS -> new ControlsTab(services, rows).fill();
            case WEAPONS -> fillWeapons(rows, services);
            case SOUND -> fillSound(rows);
            case DISPLAY -> fillDisplay(rows);
            case ASSIST -> fillAssist(rows);
        }
    }

    private static void fillWeapons(SettingsRowBuilder rows, GameServices services) {
        for (Weapon weapon : Registry.instancesOf(Weapon.class)) {
            List<String> modes = weapon.modeNames();
            rows.addHeading(InputDisplayNames.capitalise(weapon.name()));
            for (FireSlot slot : FireSlot.values()) {
                Supplier<String> mode = () -> services.settings().mode(weapon.name(), slot);
                IntConsumer cycleMode = step -> {
                    String next = modes.get(Math.floorMod(modes.indexOf(mode.get()) + step, modes.size()));
                    services.changeSettings(settings -> settings.withMode(weapon.name(), slot, next));
                };
                String title = InputDisplayNames.capitalise(slot.id()) + " fire";
                rows.addChoice(
                                weapon.name() + "-" + slot.id(),
                                title,
                                () -> InputDisplayNames.capitalise(mode.get()),
                                cycleMode)
                        .withHelp("Any mode fits either slot. A locked mode fires nothing until you level up.");
            }
        }
    }

    private static void fillSound(SettingsRowBuilder rows) {
        rows.addSlider(NumberSetting.MASTER_VOLUME, "Master volume");
        rows.addSlider(NumberSetting.MUSIC_VOLUME, "Music");
        rows.addSlider(NumberSetting.EFFECTS_VOLUME, "Effects");
    }

    private static void fillDisplay(SettingsRowBuilder rows) {
        rows.addToggle(BooleanSetting.FULL_SCREEN, "Screen", "Windowed", "Full screen")
                .withHelp("The window's size is remembered.");
        rows.addToggle(BooleanSetting.VSYNC, "Vsync", "Off", "On")
                .withHelp("Waits for the monitor, so that frames do not tear.");
        rows.addToggle(BooleanSetting.LIVE_PATTERNS, "Live patterns", "Off", "On")
                .withHelp("Names each pattern as it fires in play.");
        rows.addSlider(NumberSetting.TEXT_SIZE, "Text size")
                .withHelp("For the menus, the HUD and the tags over enemies.");
    }

    private static void fillAssist(SettingsRowBuilder rows) {
        rows.addSlider(NumberSetting.GAME_SPEED, "Game speed")
                .withHelp("Slows the whole world. The rules stay the same.");
        rows.addToggle(BooleanSetting.REDUCED_FLASHING, "Reduced flashing", "Off", "On")
                .withHelp("Softens the flashes of hits, blasts and torches.");
        rows.addSlider(NumberSetting.SCREEN_SHAKE, "Screen shake");
    }
}
