import java.util.*;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.commands.Command;

public class ComboCommand implements Command {
    private final Command[] parts;

    public ComboCommand(List<Command> steps) {
        parts = steps.toArray(new Command[0]);
    }

    @Override
    public void execute(GameCharacter character) {
        for (int i = 0; i < parts.length; i++) {
            parts[i].execute(character);
        }
    }
}
