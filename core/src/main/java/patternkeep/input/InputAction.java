package patternkeep.input;

import patternkeep.rules.HasTextId;
import patternkeep.rules.commands.AimByKeyCommand;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.CycleWeaponCommand;
import patternkeep.rules.commands.DiveCommand;
import patternkeep.rules.commands.DuckCommand;
import patternkeep.rules.commands.FireCommand;
import patternkeep.rules.commands.JumpCommand;
import patternkeep.rules.commands.NullCommand;
import patternkeep.rules.commands.RunCommand;
import patternkeep.rules.commands.SwapModesCommand;
import patternkeep.rules.weapons.AimState;
import patternkeep.rules.weapons.FireSlot;

/** What an input can be bound to, and the commands that its press and its release send. */
@SuppressWarnings("ImmutableEnumChecker") // Every command is an immutable record.
public enum InputAction implements HasTextId {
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
    AIM_UP(new AimByKeyCommand(AimState.AimKey.UP, true), new AimByKeyCommand(AimState.AimKey.UP, false)),
    AIM_DOWN(new AimByKeyCommand(AimState.AimKey.DOWN, true), new AimByKeyCommand(AimState.AimKey.DOWN, false)),
    AIM_LEFT(new AimByKeyCommand(AimState.AimKey.LEFT, true), new AimByKeyCommand(AimState.AimKey.LEFT, false)),
    AIM_RIGHT(new AimByKeyCommand(AimState.AimKey.RIGHT, true), new AimByKeyCommand(AimState.AimKey.RIGHT, false)),
    // The rest are for the screens. They send the world nothing.
    REWIND(InputContext.PLAY),
    CONSOLE(InputContext.PLAY),
    LENS(InputContext.PLAY),
    PAUSE(InputContext.PLAY),
    MENU_UP(InputContext.MENU),
    MENU_DOWN(InputContext.MENU),
    MENU_LEFT(InputContext.MENU),
    MENU_RIGHT(InputContext.MENU),
    MENU_ACCEPT(InputContext.MENU),
    MENU_BACK(InputContext.MENU),
    MENU_CLEAR(InputContext.MENU),
    MENU_PREVIOUS_TAB(InputContext.MENU),
    MENU_NEXT_TAB(InputContext.MENU),
    CONSOLE_RUN(InputContext.CONSOLE),
    CONSOLE_CLOSE(InputContext.CONSOLE),
    CONSOLE_COMPLETE(InputContext.CONSOLE),
    CONSOLE_PREVIOUS_WORD(InputContext.CONSOLE),
    CONSOLE_NEXT_WORD(InputContext.CONSOLE),
    CONSOLE_OLDER(InputContext.CONSOLE),
    CONSOLE_NEWER(InputContext.CONSOLE),
    CONSOLE_LEFT(InputContext.CONSOLE),
    CONSOLE_RIGHT(InputContext.CONSOLE),
    CONSOLE_HOME(InputContext.CONSOLE),
    CONSOLE_END(InputContext.CONSOLE),
    CONSOLE_ERASE(InputContext.CONSOLE),
    CONSOLE_DELETE(InputContext.CONSOLE),
    CONSOLE_PASTE(InputContext.CONSOLE),
    CONSOLE_SCROLL_UP(InputContext.CONSOLE),
    CONSOLE_SCROLL_DOWN(InputContext.CONSOLE),
    LENS_INTO(InputContext.LENS),
    LENS_BACK(InputContext.LENS),
    LENS_OVER(InputContext.LENS),
    LENS_OUT(InputContext.LENS),
    LENS_FIRST(InputContext.LENS),
    LENS_LAST(InputContext.LENS),
    LENS_PLAY(InputContext.LENS),
    LENS_STRIDE(InputContext.LENS),
    LENS_FOLD(InputContext.LENS),
    LENS_EARLIER(InputContext.LENS),
    LENS_LATER(InputContext.LENS),
    LENS_FILTER(InputContext.LENS),
    LENS_WHAT_IF(InputContext.LENS),
    LENS_BREAK(InputContext.LENS),
    LENS_EXPORT(InputContext.LENS),
    LENS_LESSON(InputContext.LENS),
    LENS_PANE(InputContext.LENS),
    LENS_SCROLL_UP(InputContext.LENS),
    LENS_SCROLL_DOWN(InputContext.LENS),
    LENS_MENU(InputContext.LENS),
    LENS_CLOSE(InputContext.LENS),
    /** What an unbound input is bound to. */
    NONE(InputContext.PLAY);

    private final InputContext inputContext;
    private final Command onPress;
    private final Command onRelease;

    InputAction(Command onPress, Command onRelease) {
        this.inputContext = InputContext.PLAY;
        this.onPress = onPress;
        this.onRelease = onRelease;
    }

    InputAction(InputContext inputContext) {
        this.inputContext = inputContext;
        this.onPress = new NullCommand();
        this.onRelease = onPress;
    }

    public InputContext inputContext() {
        return inputContext;
    }

    public boolean isScreenAction() {
        return this != NONE && onPress instanceof NullCommand;
    }

    public Command onPress() {
        return onPress;
    }

    public Command onRelease() {
        return onRelease;
    }
}
