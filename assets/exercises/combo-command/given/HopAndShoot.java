import java.util.List;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.commands.Command;

/** A small jump and one shot, as one command. */
public record HopAndShoot(int degrees) implements Command {
    @Override
    public void execute(GameCharacter character) {
        Command hop = new ComboCommand(
                List.of(GameCharacter::jump, GameCharacter::endJump));
        Command shoot = new ShootCommand(degrees);
        new ComboCommand(List.of(hop, shoot)).execute(character);
    }
}
