import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.commands.Command;
import patternkeep.rules.weapons.FireSlot;

public record ShootCommand(int degrees) implements Command {
    @Override
    public void execute(GameCharacter character) {
        character.aimAt(degrees);
        character.pullTrigger(FireSlot.PRIMARY);
        character.releaseTrigger(FireSlot.PRIMARY);
    }
}
