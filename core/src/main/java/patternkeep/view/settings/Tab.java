package patternkeep.view.settings;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import patternkeep.rules.Named;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.tools.settings.Dial;
import patternkeep.tools.settings.Toggle;
import patternkeep.view.input.InputNames;
import patternkeep.view.ui.Shell;

/** The parts of the settings screen, and what each holds. */
enum Tab implements Named {
    CONTROLS,
    WEAPONS,
    SOUND,
    DISPLAY,
    ASSIST;

    void fill(Rows rows, Shell shell) {
        switch (this) {
            case CONTROLS -> new ControlsTab(shell, rows).fill();
            case WEAPONS -> weapons(rows, shell);
            case SOUND -> sound(rows);
            case DISPLAY -> display(rows);
            case ASSIST -> assist(rows);
        }
    }

    private static void weapons(Rows rows, Shell shell) {
        for (WeaponKind weapon : WeaponKind.values()) {
            List<String> modes = weapon.forge().modeNames();
            rows.heading(InputNames.capital(weapon.id()));
            for (Slot slot : Slot.values()) {
                Supplier<String> mode = () -> shell.settings().mode(weapon, slot);
                IntConsumer turn = step -> {
                    String next = modes.get(Math.floorMod(modes.indexOf(mode.get()) + step, modes.size()));
                    shell.change(settings -> settings.withMode(weapon, slot, next));
                };
                String title = InputNames.capital(slot.id()) + " fire";
                rows.choice(weapon.id() + "-" + slot.id(), title, () -> InputNames.capital(mode.get()), turn)
                        .explained("Any mode fits either slot. A locked mode fires nothing until you level up.");
            }
        }
    }

    private static void sound(Rows rows) {
        rows.slider(Dial.MASTER_VOLUME, "Master volume");
        rows.slider(Dial.MUSIC_VOLUME, "Music");
        rows.slider(Dial.EFFECTS_VOLUME, "Effects");
    }

    private static void display(Rows rows) {
        rows.toggle(Toggle.FULL_SCREEN, "Screen", "Windowed", "Full screen")
                .explained("The window's size is remembered.");
        rows.toggle(Toggle.VSYNC, "Vsync", "Off", "On").explained("Waits for the monitor, so that frames do not tear.");
        rows.toggle(Toggle.LIVE_PATTERNS, "Live patterns", "Off", "On")
                .explained("Names each pattern as it fires in play.");
        rows.slider(Dial.TEXT_SIZE, "Text size").explained("For the menus, the HUD and the tags over enemies.");
    }

    private static void assist(Rows rows) {
        rows.slider(Dial.GAME_SPEED, "Game speed").explained("Slows the whole world. The rules stay the same.");
        rows.toggle(Toggle.REDUCED_FLASHING, "Reduced flashing", "Off", "On")
                .explained("Softens the flashes of hits, blasts and torches.");
        rows.slider(Dial.SCREEN_SHAKE, "Screen shake");
    }
}
