package patternkeep.input;

import java.util.Arrays;
import java.util.List;
import patternkeep.rules.HasTextId;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.NullCommand;
import patternkeep.rules.commands.PlayAction;

/**
 * Everything that an input can be bound to, each with its default inputs. An action is either a {@link PlayAction},
 * which sends commands to the fighter, or an action of a screen, such as a menu or the lens.
 */
@SuppressWarnings("ImmutableEnumChecker") // Every command is an immutable record.
public enum InputAction implements HasTextId {
    LEFT(PlayAction.LEFT, "a left pad-ls-left"),
    RIGHT(PlayAction.RIGHT, "d right pad-ls-right"),
    JUMP(PlayAction.JUMP, "space w pad-a"),
    DUCK(PlayAction.DUCK, "s down pad-ls-down"),
    DIVE(PlayAction.DIVE, "left-shift right-shift pad-b"),
    PRIMARY(PlayAction.PRIMARY, "mouse-left j pad-rt"),
    SECONDARY(PlayAction.SECONDARY, "mouse-right k pad-lt"),
    SWAP_MODES(PlayAction.SWAP_MODES, "f pad-y"),
    NEXT_WEAPON(PlayAction.NEXT_WEAPON, "e wheel-down pad-rb"),
    PREVIOUS_WEAPON(PlayAction.PREVIOUS_WEAPON, "q wheel-up pad-lb"),
    AIM_UP(PlayAction.AIM_UP, "i up pad-rs-up"),
    AIM_DOWN(PlayAction.AIM_DOWN, "m pad-rs-down"),
    AIM_LEFT(PlayAction.AIM_LEFT, "u pad-rs-left"),
    AIM_RIGHT(PlayAction.AIM_RIGHT, "o pad-rs-right"),
    // The screens handle the remaining actions. Their commands do nothing.
    REWIND(InputContext.PLAY, "r right-ctrl pad-x"),
    // F1 comes first because the key left of 1 is a dead key on many keyboard layouts.
    CONSOLE(InputContext.PLAY, "f1 grave pad-rs"),
    LENS(InputContext.PLAY, "tab f2 pad-back"),
    PAUSE(InputContext.PLAY, "escape p pad-start"),
    MENU_UP(InputContext.MENU, "up w pad-up"),
    MENU_DOWN(InputContext.MENU, "down s pad-down"),
    MENU_LEFT(InputContext.MENU, "left a pad-left"),
    MENU_RIGHT(InputContext.MENU, "right d pad-right"),
    MENU_ACCEPT(InputContext.MENU, "enter space pad-a"),
    MENU_BACK(InputContext.MENU, "escape backspace pad-b"),
    MENU_CLEAR(InputContext.MENU, "delete mouse-right pad-x"),
    MENU_PREVIOUS_TAB(InputContext.MENU, "q page-up pad-lb"),
    MENU_NEXT_TAB(InputContext.MENU, "e page-down pad-rb"),
    CONSOLE_RUN(InputContext.CONSOLE, "enter numpad-enter pad-y"),
    CONSOLE_CLOSE(InputContext.CONSOLE, "escape pad-b"),
    CONSOLE_COMPLETE(InputContext.CONSOLE, "tab pad-a"),
    CONSOLE_PREVIOUS_WORD(InputContext.CONSOLE, "f2 pad-left"),
    CONSOLE_NEXT_WORD(InputContext.CONSOLE, "f3 pad-right"),
    CONSOLE_OLDER(InputContext.CONSOLE, "up pad-up"),
    CONSOLE_NEWER(InputContext.CONSOLE, "down pad-down"),
    CONSOLE_LEFT(InputContext.CONSOLE, "left pad-ls-left"),
    CONSOLE_RIGHT(InputContext.CONSOLE, "right pad-ls-right"),
    CONSOLE_HOME(InputContext.CONSOLE, "home pad-lb"),
    CONSOLE_END(InputContext.CONSOLE, "end pad-rb"),
    CONSOLE_ERASE(InputContext.CONSOLE, "backspace pad-x"),
    CONSOLE_DELETE(InputContext.CONSOLE, "delete pad-lt"),
    CONSOLE_PASTE(InputContext.CONSOLE, "insert mouse-middle pad-back"),
    CONSOLE_SCROLL_UP(InputContext.CONSOLE, "page-up wheel-up pad-rs-up"),
    CONSOLE_SCROLL_DOWN(InputContext.CONSOLE, "page-down wheel-down pad-rs-down"),
    LENS_INTO(InputContext.LENS, "right d pad-right"),
    LENS_BACK(InputContext.LENS, "left a pad-left"),
    LENS_OVER(InputContext.LENS, "down s pad-down"),
    LENS_OUT(InputContext.LENS, "up w pad-up"),
    LENS_FIRST(InputContext.LENS, "home pad-ls-left"),
    LENS_LAST(InputContext.LENS, "end pad-ls-right"),
    LENS_PLAY(InputContext.LENS, "space pad-a"),
    LENS_STRIDE(InputContext.LENS, "l pad-ls"),
    LENS_FOLD(InputContext.LENS, "u pad-rs"),
    LENS_EARLIER(InputContext.LENS, "q pad-lb"),
    LENS_LATER(InputContext.LENS, "e pad-rb"),
    LENS_FILTER(InputContext.LENS, "f pad-lt"),
    LENS_WHAT_IF(InputContext.LENS, "enter i pad-y"),
    LENS_BREAK(InputContext.LENS, "b pad-rt"),
    LENS_EXPORT(InputContext.LENS, "x pad-back"),
    LENS_LESSON(InputContext.LENS, "t pad-rs-right"),
    LENS_ROLES(InputContext.LENS, "r pad-rs-left"),
    LENS_PANE(InputContext.LENS, "v pad-x"),
    LENS_SCROLL_UP(InputContext.LENS, "page-up wheel-up pad-rs-up"),
    LENS_SCROLL_DOWN(InputContext.LENS, "page-down wheel-down pad-rs-down"),
    LENS_MENU(InputContext.LENS, "h f1 pad-start"),
    LENS_CLOSE(InputContext.LENS, "escape pad-b"),

    EDITOR_LEFT(InputContext.EDITOR, "left pad-left"),
    EDITOR_RIGHT(InputContext.EDITOR, "right pad-right"),
    EDITOR_UP(InputContext.EDITOR, "up pad-up"),
    EDITOR_DOWN(InputContext.EDITOR, "down pad-down"),
    EDITOR_PREVIOUS_WORD(InputContext.EDITOR, "ctrl+left alt+left"),
    EDITOR_NEXT_WORD(InputContext.EDITOR, "ctrl+right alt+right"),
    EDITOR_HOME(InputContext.EDITOR, "home pad-lb"),
    EDITOR_END(InputContext.EDITOR, "end pad-rb"),
    EDITOR_PAGE_UP(InputContext.EDITOR, "page-up pad-rs-up"),
    EDITOR_PAGE_DOWN(InputContext.EDITOR, "page-down pad-rs-down"),
    EDITOR_FILE_START(InputContext.EDITOR, "ctrl+home ctrl+up"),
    EDITOR_FILE_END(InputContext.EDITOR, "ctrl+end ctrl+down"),
    EDITOR_NEXT_PROBLEM(InputContext.EDITOR, "f8"),
    EDITOR_NEW_LINE(InputContext.EDITOR, "enter numpad-enter"),
    EDITOR_ERASE(InputContext.EDITOR, "backspace"),
    EDITOR_DELETE(InputContext.EDITOR, "delete"),
    EDITOR_ERASE_WORD(InputContext.EDITOR, "ctrl+backspace alt+backspace"),
    EDITOR_DELETE_WORD(InputContext.EDITOR, "ctrl+delete alt+delete"),
    EDITOR_INDENT(InputContext.EDITOR, "tab"),
    EDITOR_UNINDENT(InputContext.EDITOR, "shift+tab"),
    EDITOR_COMMENT(InputContext.EDITOR, "ctrl+slash ctrl+7"),
    EDITOR_SELECT_ALL(InputContext.EDITOR, "ctrl+a"),
    EDITOR_COPY(InputContext.EDITOR, "ctrl+c ctrl+insert"),
    EDITOR_CUT(InputContext.EDITOR, "ctrl+x shift+delete"),
    EDITOR_PASTE(InputContext.EDITOR, "ctrl+v shift+insert"),
    EDITOR_UNDO(InputContext.EDITOR, "ctrl+z"),
    EDITOR_REDO(InputContext.EDITOR, "ctrl+y ctrl+shift+z"),
    EDITOR_LEAVE(InputContext.EDITOR, "escape pad-b"),

    // These work in the editor, and on the rest of the exercise screen too.
    EXERCISE_JUDGE(InputContext.EDITOR, "f5 ctrl+enter pad-y"),
    EXERCISE_DOCS(InputContext.EDITOR, "f1 pad-rt"),
    EXERCISE_HINT(InputContext.EDITOR, "f2 pad-lt"),
    EXERCISE_NEXT_FILE(InputContext.EDITOR, "f3 ctrl+tab pad-rs"),
    EXERCISE_LENS(InputContext.EDITOR, "f4 pad-back"),
    EXERCISE_NEXT_PANE(InputContext.EDITOR, "f6 pad-start"),
    EXERCISE_SOLUTION(InputContext.EDITOR, "f7 pad-ls"),
    /** The action of an unbound input. */
    NONE(InputContext.PLAY, "");

    private final InputContext inputContext;
    private final Command onPress;
    private final Command onRelease;
    private final String defaultInputNames;

    InputAction(PlayAction action, String defaultInputNames) {
        this.inputContext = InputContext.PLAY;
        this.onPress = action.onPress();
        this.onRelease = action.onRelease();
        this.defaultInputNames = defaultInputNames;
    }

    InputAction(InputContext inputContext, String defaultInputNames) {
        this.inputContext = inputContext;
        this.onPress = new NullCommand();
        this.onRelease = onPress;
        this.defaultInputNames = defaultInputNames;
    }

    public InputContext inputContext() {
        return inputContext;
    }

    public boolean isScreenAction() {
        return this != NONE && onPress instanceof NullCommand;
    }

    /** Whether the action works on the whole exercise screen, and not only while the editor has the focus. */
    public boolean isExerciseAction() {
        return name().startsWith("EXERCISE_");
    }

    public Command onPress() {
        return onPress;
    }

    public Command onRelease() {
        return onRelease;
    }

    List<KeyOrButton> defaultInputs() {
        return this == NONE
                ? List.of()
                : Arrays.stream(defaultInputNames.split(" "))
                        .map(KeyOrButton::new)
                        .toList();
    }
}
