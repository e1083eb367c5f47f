package patternkeep.view.screens;

import static patternkeep.rules.DesignPattern.OBSERVER;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Role;
import patternkeep.rules.commands.AssignMode;
import patternkeep.rules.commands.Command;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.weapons.Arsenal;
import patternkeep.rules.weapons.Holster;
import patternkeep.rules.weapons.Slot;
import patternkeep.tools.settings.Settings;
import patternkeep.view.ui.Shell;

/** Keeps the fire slots of the settings and of the fighter the same, whichever of the two changes. */
@Role(pattern = OBSERVER, as = "observer")
final class SlotChoices implements Observer<GameEvent> {
    private final Shell shell;
    private final Quest quest;
    // As they were when all weapons were last found in line. A pick-up and a rewind both change what is held.
    private @Nullable Settings checkedSettings;
    private @Nullable Holster checkedHolster;

    SlotChoices(Shell shell, Quest quest) {
        this.shell = shell;
        this.quest = quest;
    }

    /** The commands that bring the carried weapons into line with the settings. Mostly there are none. */
    List<Command> corrections() {
        Arsenal arsenal = quest.player().arsenal();
        Holster held = arsenal.held().orElseThrow();
        boolean same = held.equals(checkedHolster) && shell.settings().equals(checkedSettings);
        if (same && isInLine(held, Slot.PRIMARY) && isInLine(held, Slot.SECONDARY)) {
            return List.of();
        }
        List<Command> commands = new ArrayList<>();
        for (Holster holster : arsenal) {
            for (Slot slot : Slot.values()) {
                if (!isInLine(holster, slot)) {
                    commands.add(new AssignMode(holster.weapon().kind(), slot, wanted(holster, slot)));
                }
            }
        }
        checkedSettings = shell.settings();
        checkedHolster = commands.isEmpty() ? held : null;
        return commands;
    }

    private boolean isInLine(Holster holster, Slot slot) {
        return holster.modeIn(slot).name().equals(wanted(holster, slot));
    }

    private String wanted(Holster holster, Slot slot) {
        return shell.settings().mode(holster.weapon().kind(), slot);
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
