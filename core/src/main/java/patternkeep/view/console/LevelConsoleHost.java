package patternkeep.view.console;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.KeyOrButton;
import patternkeep.io.BadInputException;
import patternkeep.io.PrintableText;
import patternkeep.rules.commands.AssignModeCommand;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.script.runtime.ConsoleHost;
import patternkeep.settings.BindingCell;
import patternkeep.settings.BindingColumn;
import patternkeep.usercode.runtime.UserCodeException;
import patternkeep.view.ui.GameServices;

/** Lets statements act on the level being played, and on the player's real bindings. */
record LevelConsoleHost(
        GameServices services,
        LevelRunner levelRunner,
        Consumer<List<Command>> onTick,
        Consumer<String> onChange,
        BiConsumer<UserCodeException, String> onFailure)
        implements ConsoleHost {
    @Override
    public void advance(List<Command> commands) {
        onTick.accept(commands);
    }

    @Override
    public void worldChanged(String statement) {
        services.log("console changed " + PrintableText.escape(statement));
        onChange.accept(statement);
    }

    @Override
    public void userCodeFailed(UserCodeException failure, String line) {
        onFailure.accept(failure, line);
    }

    @Override
    public BadInputException explain(BadInputException error) {
        return services.userCode().explain(error);
    }

    @Override
    public InputBindings bindings() {
        return services.bindings();
    }

    /** Sets the action's second input, or its gamepad input. It becomes the first if the action has none. */
    @Override
    public void bind(KeyOrButton input, InputAction action) {
        if (bindings().actionOf(action.inputContext(), input) != action) {
            BindingColumn column = BindingColumn.PAD.accepts(input) ? BindingColumn.PAD : BindingColumn.SECOND;
            BindingCell cell = new BindingCell(action, column);
            services.changeSettings(
                    settings -> settings.withControls(settings.controls().replace(cell, input)));
        }
    }

    /** Play takes its fire modes from the settings, so a mode that a statement assigns is saved there too. */
    boolean runAndSaveFireModes(BooleanSupplier statements) {
        List<AssignModeCommand> before = fireModeAssignments();
        boolean succeeded = statements.getAsBoolean();
        for (AssignModeCommand now : fireModeAssignments()) {
            if (!before.contains(now)
                    && before.stream().anyMatch(old -> old.weapon().equals(now.weapon()))) {
                services.changeSettings(settings -> settings.withMode(now.weapon(), now.slot(), now.mode()));
            }
        }
        return succeeded;
    }

    private List<AssignModeCommand> fireModeAssignments() {
        List<AssignModeCommand> slots = new ArrayList<>();
        Creature player = levelRunner.world().roster().player().orElseThrow();
        for (CarriedWeapon carried : player.arsenal()) {
            if (!carried.hasRegisteredModes()) {
                continue;
            }
            for (FireSlot slot : FireSlot.values()) {
                slots.add(new AssignModeCommand(carried.weapon().name(), slot, carried.modeNameIn(slot)));
            }
        }
        return slots;
    }
}
