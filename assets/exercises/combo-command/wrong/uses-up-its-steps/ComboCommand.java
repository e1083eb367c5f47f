// Fails: A combo can run again, on another character
import java.util.*;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.commands.Command;

public record ComboCommand(List<Command> steps) implements Command {
    public ComboCommand {
        steps = new ArrayList<>(steps);
    }

    @Override
    public void execute(GameCharacter character) {
        while (!steps.isEmpty()) {
            steps.remove(0).execute(character);
        }
    }
}
