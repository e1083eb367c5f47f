package patternkeep.view.console;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.AssignMode;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Input;
import patternkeep.rules.levels.Course;
import patternkeep.rules.weapons.Holster;
import patternkeep.rules.weapons.Slot;
import patternkeep.tools.console.Host;
import patternkeep.tools.settings.Cell;
import patternkeep.tools.settings.Column;
import patternkeep.tools.text.Printable;
import patternkeep.view.ui.Shell;

/** Lets statements act on the level being played, and on the player's real bindings. */
record LevelHost(Shell shell, Course course, Consumer<List<Command>> onTick, Consumer<String> onChange)
        implements Host {
    @Override
    public void advance(List<Command> commands) {
        onTick.accept(commands);
    }

    @Override
    public void changed(String statement) {
        shell.log("console changed " + Printable.of(statement));
        onChange.accept(statement);
    }

    @Override
    public Bindings bindings() {
        return shell.bindings();
    }

    /** As the second input, or the gamepad's. It moves up if the action has no first. */
    @Override
    public void bind(Input input, Action action) {
        if (bindings().actionOf(action.layer(), input) != action) {
            Cell cell = new Cell(action, Column.PAD.accepts(input) ? Column.PAD : Column.SECOND);
            shell.change(settings -> settings.withControls(settings.controls().replace(cell, input)));
        }
    }

    /** Play keeps the fire slots as the settings have them, so what the statements assign must go there too. */
    boolean keepingSlots(BooleanSupplier statements) {
        List<AssignMode> before = slots();
        boolean succeeded = statements.getAsBoolean();
        for (AssignMode now : slots()) {
            if (!before.contains(now) && before.stream().anyMatch(old -> old.weapon() == now.weapon())) {
                shell.change(settings -> settings.withMode(now.weapon(), now.slot(), now.mode()));
            }
        }
        return succeeded;
    }

    private List<AssignMode> slots() {
        List<AssignMode> slots = new ArrayList<>();
        for (Holster holster : course.world().roster().player().orElseThrow().arsenal()) {
            for (Slot slot : Slot.values()) {
                slots.add(new AssignMode(
                        holster.weapon().kind(), slot, holster.modeIn(slot).name()));
            }
        }
        return slots;
    }
}
