package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.commands.AssignMode;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.weapons.Weapon;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** {@code assign SLOT MODE}: sends the command that a menu would send, for the weapon that the player holds. */
@Role(pattern = INTERPRETER, as = "statement")
record Assign(Slot slot, Place place, String mode) implements Statement {
    static Assign parse(Line line) {
        return new Assign(line.choice("slot", Slot.values()), line.place(), line.choice("mode", Vocabulary.MODES));
    }

    @Override
    public void execute(Context context) {
        Weapon held = context.world()
                .roster()
                .player()
                .flatMap(player -> player.arsenal().held())
                .orElseThrow(() -> new BadInput(place, "there is no player to hold a weapon; spawn one first"))
                .weapon();
        if (!held.modeNames().contains(mode)) {
            String modes = String.join(", ", held.modeNames());
            throw new BadInput(place, "the " + held.kind().id() + " has no mode '" + mode + "'; it has: " + modes);
        }
        context.world().execute(new AssignMode(held.kind(), slot, mode));
    }
}
