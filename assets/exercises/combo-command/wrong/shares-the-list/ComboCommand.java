// Fails: A later change to the list does not change the combo
import java.util.*;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.commands.Command;

public record ComboCommand(List<Command> steps) implements Command {
    public ComboCommand {
        Objects.requireNonNull(steps);
    }

    @Override
    public void execute(GameCharacter character) {
        for (Command step : steps) {
            step.execute(character);
        }
    }
}
