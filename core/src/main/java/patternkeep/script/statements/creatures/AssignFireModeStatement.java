package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.rules.commands.AssignModeCommand;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.Weapon;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptUnquotedNames;
import patternkeep.script.syntax.TokenReader;

/** {@code assign SLOT MODE}: puts a fire mode of the player's weapon in a slot, with the menu's command. */
@Role(pattern = INTERPRETER, as = "statement")
public record AssignFireModeStatement(FireSlot slot, FilePosition position, String mode) implements Statement {
    public static AssignFireModeStatement parse(TokenReader tokens) {
        return new AssignFireModeStatement(
                tokens.readChoice("slot", FireSlot.values()),
                tokens.position(),
                tokens.readChoice("mode", ScriptUnquotedNames.modes()));
    }

    @Override
    public void execute(ScriptContext context) {
        Weapon held = context.world()
                .roster()
                .player()
                .flatMap(player -> player.arsenal().held())
                .orElseThrow(
                        () -> new BadInputException(position, "there is no player to hold a weapon; spawn one first"))
                .weapon();
        if (!held.modeNames().contains(mode)) {
            String modes = String.join(", ", held.modeNames());
            throw new BadInputException(
                    position, "the " + held.name() + " has no mode '" + mode + "'; it has: " + modes);
        }
        context.world().execute(new AssignModeCommand(held.name(), slot, mode));
    }
}
