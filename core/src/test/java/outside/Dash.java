package outside;

import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.commands.Command;

/** A command: throws the character forwards. */
public record Dash(double speed) implements Command {
    @Override
    public void execute(GameCharacter character) {
        character.push(character.facing() * speed, 0);
    }
}
