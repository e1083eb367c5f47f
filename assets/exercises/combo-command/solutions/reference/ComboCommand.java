import java.util.*;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.commands.Command;

public record ComboCommand(List<Command> steps) implements Command {
    public ComboCommand {
        steps = List.copyOf(steps);
    }

    @Override
    public void execute(GameCharacter character) {
        for (Command step : steps) {
            step.execute(character);
        }
    }
}
