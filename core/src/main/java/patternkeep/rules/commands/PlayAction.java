package patternkeep.rules.commands;

import patternkeep.rules.HasTextId;
import patternkeep.rules.weapons.AimKey;
import patternkeep.rules.weapons.FireSlot;

/** Something that the player can make the fighter do: one command for pressing its key, and one for releasing it. */
@SuppressWarnings("ImmutableEnumChecker") // Every command is an immutable record.
public enum PlayAction implements HasTextId {
    LEFT(new RunCommand(-1, true), new RunCommand(-1, false)),
    RIGHT(new RunCommand(1, true), new RunCommand(1, false)),
    JUMP(new JumpCommand(true), new JumpCommand(false)),
    DUCK(new DuckCommand(true), new DuckCommand(false)),
    DIVE(new DiveCommand(), new NullCommand()),
    PRIMARY(new FireCommand(FireSlot.PRIMARY, true), new FireCommand(FireSlot.PRIMARY, false)),
    SECONDARY(new FireCommand(FireSlot.SECONDARY, true), new FireCommand(FireSlot.SECONDARY, false)),
    SWAP_MODES(new SwapModesCommand(), new NullCommand()),
    NEXT_WEAPON(new CycleWeaponCommand(1), new NullCommand()),
    PREVIOUS_WEAPON(new CycleWeaponCommand(-1), new NullCommand()),
    AIM_UP(new AimByKeyCommand(AimKey.UP, true), new AimByKeyCommand(AimKey.UP, false)),
    AIM_DOWN(new AimByKeyCommand(AimKey.DOWN, true), new AimByKeyCommand(AimKey.DOWN, false)),
    AIM_LEFT(new AimByKeyCommand(AimKey.LEFT, true), new AimByKeyCommand(AimKey.LEFT, false)),
    AIM_RIGHT(new AimByKeyCommand(AimKey.RIGHT, true), new AimByKeyCommand(AimKey.RIGHT, false));

    private final Command onPress;
    private final Command onRelease;

    PlayAction(Command onPress, Command onRelease) {
        this.onPress = onPress;
        this.onRelease = onRelease;
    }

    public Command onPress() {
        return onPress;
    }

    public Command onRelease() {
        return onRelease;
    }
}
