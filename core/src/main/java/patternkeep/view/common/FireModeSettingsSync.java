package patternkeep.view.common;

import static patternkeep.rules.DesignPattern.OBSERVER;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;
import patternkeep.rules.commands.AssignModeCommand;
import patternkeep.rules.commands.Command;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.weapons.Arsenal;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.settings.Settings;
import patternkeep.view.ui.GameServices;

/** Keeps the fire modes in the settings and on the player's weapons the same, whichever side changes. */
@Role(pattern = OBSERVER, as = "observer")
final class FireModeSettingsSync implements Observer<GameEvent> {
    private final GameServices services;
    private final MapLevelRunner runner;
    // The values when all weapons last matched the settings. A pick-up or a rewind changes the held weapon.
    private @Nullable Settings checkedSettings;
    private @Nullable CarriedWeapon checkedWeapon;
    private String checkedPrimary = "";
    private String checkedSecondary = "";

    FireModeSettingsSync(GameServices services, MapLevelRunner runner) {
        this.services = services;
        this.runner = runner;
    }

    /** The commands that make the player's weapons match the settings. Usually there are none. */
    List<Command> corrections() {
        Arsenal arsenal = runner.player().arsenal();
        CarriedWeapon held = arsenal.held().orElseThrow();
        boolean same = held.equals(checkedWeapon) && services.settings().equals(checkedSettings);
        if (same
                && held.modeNameIn(FireSlot.PRIMARY).equals(checkedPrimary)
                && held.modeNameIn(FireSlot.SECONDARY).equals(checkedSecondary)) {
            return List.of();
        }
        List<Command> commands = new ArrayList<>();
        for (CarriedWeapon carried : arsenal) {
            if (!carried.hasRegisteredModes()) {
                continue;
            }
            String name = carried.weapon().name();
            for (FireSlot slot : FireSlot.values()) {
                String wanted = services.settings().mode(name, slot);
                if (!carried.modeNameIn(slot).equals(wanted)) {
                    commands.add(new AssignModeCommand(name, slot, wanted));
                }
            }
        }
        checkedSettings = services.settings();
        checkedWeapon = commands.isEmpty() ? held : null;
        checkedPrimary = held.modeNameIn(FireSlot.PRIMARY);
        checkedSecondary = held.modeNameIn(FireSlot.SECONDARY);
        return commands;
    }

    @Override
    public void onNotify(GameEvent event) {
        if (event instanceof GameEvent.Cued cued && cued.cue() == EffectCue.SWAP) {
            saveToSettings();
        }
    }

    /** Only the held weapon's slots can change during play. */
    void saveToSettings() {
        CarriedWeapon held = runner.player().arsenal().held().orElseThrow();
        if (!held.hasRegisteredModes()) {
            return;
        }
        for (FireSlot slot : FireSlot.values()) {
            services.changeSettings(settings -> settings.withMode(held.weapon().name(), slot, held.modeNameIn(slot)));
        }
    }
}
