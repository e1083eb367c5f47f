package patternkeep.view.screens;

import static patternkeep.rules.DesignPattern.OBSERVER;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.commands.AssignMode;
import patternkeep.rules.commands.Command;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.weapons.Holster;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.view.ui.Shell;

/** Keeps the fire slots of the settings and of the fighter the same, whichever of the two changes. */
@Role(pattern = OBSERVER, as = "observer")
final class SlotChoices implements Observer<GameEvent> {
    private final Shell shell;
    private final Quest quest;

    SlotChoices(Shell shell, Quest quest) {
        this.shell = shell;
        this.quest = quest;
    }

    /** The commands that bring the carried weapons into line with the settings. Mostly there are none. */
    List<Command> corrections() {
        List<Command> commands = new ArrayList<>();
        for (Holster holster : quest.player().arsenal()) {
            WeaponKind weapon = holster.weapon().kind();
            for (Slot slot : Slot.values()) {
                String wanted = shell.settings().mode(weapon, slot);
                if (!holster.modeIn(slot).name().equals(wanted)) {
                    commands.add(new AssignMode(weapon, slot, wanted));
                }
            }
        }
        return commands;
    }

    @Override
    public void onNotify(GameEvent event) {
        if (event instanceof GameEvent.Cued cued && cued.cue() == Cue.SWAP) {
            adopt();
        }
    }

    /** Only the held weapon's slots can have been changed in the world. */
    void adopt() {
        Holster held = quest.player().arsenal().held().orElseThrow();
        for (Slot slot : Slot.values()) {
            shell.change(settings -> settings.withMode(
                    held.weapon().kind(), slot, held.modeIn(slot).name()));
        }
    }
}
