package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;

/** Releases every button. After a pause or a retry, the game cannot know which ones are still held. */
@Role(pattern = COMMAND, as = "concrete command")
public record ReleaseAllCommand() implements Command {
    @Override
    public void execute(GameCharacter character) {
        character.releaseAllButtons();
    }
}
