import java.util.List;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.commands.Command;
import patternkeep.rules.weapons.FireSlot;

public class ShootCommand implements Command {
    private final int direction;

    public ShootCommand(int direction) {
        this.direction = direction;
    }

    @Override
    public void execute(GameCharacter character) {
        List<Command> parts = List.of(
                shooter -> shooter.aimAt(direction),
                shooter -> shooter.pullTrigger(FireSlot.PRIMARY),
                shooter -> shooter.releaseTrigger(FireSlot.PRIMARY));
        new ComboCommand(parts).execute(character);
    }
}
