package patternkeep.rules.commands;

import patternkeep.rules.Named;
import patternkeep.rules.weapons.Sights;
import patternkeep.rules.weapons.Slot;

/** What an input can be bound to, and the commands that its press and its release send. */
@SuppressWarnings("ImmutableEnumChecker") // Every command is an immutable record.
public enum Action implements Named {
    LEFT(new Run(-1, true), new Run(-1, false)),
    RIGHT(new Run(1, true), new Run(1, false)),
    JUMP(new Jump(true), new Jump(false)),
    DUCK(new Duck(true), new Duck(false)),
    DIVE(new Dive(), new NoCommand()),
    PRIMARY(new Fire(Slot.PRIMARY, true), new Fire(Slot.PRIMARY, false)),
    SECONDARY(new Fire(Slot.SECONDARY, true), new Fire(Slot.SECONDARY, false)),
    SWAP_MODES(new SwapModes(), new NoCommand()),
    NEXT_WEAPON(new CycleWeapon(1), new NoCommand()),
    PREVIOUS_WEAPON(new CycleWeapon(-1), new NoCommand()),
    AIM_UP(new AimByKey(Sights.Lean.UP, true), new AimByKey(Sights.Lean.UP, false)),
    AIM_DOWN(new AimByKey(Sights.Lean.DOWN, true), new AimByKey(Sights.Lean.DOWN, false)),
    AIM_LEFT(new AimByKey(Sights.Lean.LEFT, true), new AimByKey(Sights.Lean.LEFT, false)),
    AIM_RIGHT(new AimByKey(Sights.Lean.RIGHT, true), new AimByKey(Sights.Lean.RIGHT, false)),
    // The rest are for the screens. They send the world nothing.
    REWIND(Layer.PLAY),
    CONSOLE(Layer.PLAY),
    LENS(Layer.PLAY),
    PAUSE(Layer.PLAY),
    MENU_UP(Layer.MENU),
    MENU_DOWN(Layer.MENU),
    MENU_LEFT(Layer.MENU),
    MENU_RIGHT(Layer.MENU),
    MENU_ACCEPT(Layer.MENU),
    MENU_BACK(Layer.MENU),
    MENU_CLEAR(Layer.MENU),
    MENU_PREVIOUS_TAB(Layer.MENU),
    MENU_NEXT_TAB(Layer.MENU),
    CONSOLE_RUN(Layer.CONSOLE),
    CONSOLE_CLOSE(Layer.CONSOLE),
    CONSOLE_COMPLETE(Layer.CONSOLE),
    CONSOLE_PREVIOUS_WORD(Layer.CONSOLE),
    CONSOLE_NEXT_WORD(Layer.CONSOLE),
    CONSOLE_OLDER(Layer.CONSOLE),
    CONSOLE_NEWER(Layer.CONSOLE),
    CONSOLE_LEFT(Layer.CONSOLE),
    CONSOLE_RIGHT(Layer.CONSOLE),
    CONSOLE_HOME(Layer.CONSOLE),
    CONSOLE_END(Layer.CONSOLE),
    CONSOLE_ERASE(Layer.CONSOLE),
    CONSOLE_DELETE(Layer.CONSOLE),
    CONSOLE_PASTE(Layer.CONSOLE),
    CONSOLE_SCROLL_UP(Layer.CONSOLE),
    CONSOLE_SCROLL_DOWN(Layer.CONSOLE),
    LENS_INTO(Layer.LENS),
    LENS_BACK(Layer.LENS),
    LENS_OVER(Layer.LENS),
    LENS_OUT(Layer.LENS),
    LENS_FIRST(Layer.LENS),
    LENS_LAST(Layer.LENS),
    LENS_PLAY(Layer.LENS),
    LENS_STRIDE(Layer.LENS),
    LENS_FOLD(Layer.LENS),
    LENS_EARLIER(Layer.LENS),
    LENS_LATER(Layer.LENS),
    LENS_FILTER(Layer.LENS),
    LENS_WHAT_IF(Layer.LENS),
    LENS_BREAK(Layer.LENS),
    LENS_EXPORT(Layer.LENS),
    LENS_LESSON(Layer.LENS),
    LENS_PANE(Layer.LENS),
    LENS_SCROLL_UP(Layer.LENS),
    LENS_SCROLL_DOWN(Layer.LENS),
    LENS_MENU(Layer.LENS),
    LENS_CLOSE(Layer.LENS),
    /** What an unbound input is bound to. */
    NONE(Layer.PLAY);

    private final Layer layer;
    private final Command onPress;
    private final Command onRelease;

    Action(Command onPress, Command onRelease) {
        this.layer = Layer.PLAY;
        this.onPress = onPress;
        this.onRelease = onRelease;
    }

    Action(Layer layer) {
        this.layer = layer;
        this.onPress = new NoCommand();
        this.onRelease = onPress;
    }

    public Layer layer() {
        return layer;
    }

    public boolean isForTheScreens() {
        return this != NONE && onPress instanceof NoCommand;
    }

    public Command onPress() {
        return onPress;
    }

    public Command onRelease() {
        return onRelease;
    }
}
