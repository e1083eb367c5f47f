import java.util.*;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.commands.Command;

public class ComboCommand implements Command {
    public ComboCommand(List<Command> steps) {
        // Keep what execute needs.
    }

    @Override
    public void execute(GameCharacter character) {
        // Run the steps.
    }
}
