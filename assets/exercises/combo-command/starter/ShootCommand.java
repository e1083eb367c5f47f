import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.commands.Command;
import patternkeep.rules.weapons.FireSlot;

public class ShootCommand implements Command {
    public ShootCommand(int degrees) {
        // Keep what execute needs.
    }

    @Override
    public void execute(GameCharacter character) {
        // Aim, pull the trigger, and release it.
    }
}
