package patternkeep.view.settings;

import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Layer;
import patternkeep.view.input.InputNames;

/** What the screen calls each action. */
final class Titles {
    private Titles() {}

    static String of(Action action) {
        return switch (action) {
            case LEFT, RIGHT -> "Run " + action.id();
            case PRIMARY, SECONDARY -> InputNames.capital(action.id()) + " fire";
            case SWAP_MODES -> "Swap fire modes";
            case MENU_ACCEPT -> "Choose";
            case MENU_BACK -> "Go back";
            case MENU_CLEAR -> "Clear a binding";
            case MENU_NEXT_TAB -> "Next tab";
            case MENU_PREVIOUS_TAB -> "Previous tab";
            case CONSOLE_RUN -> "Run the line";
            case CONSOLE_CLOSE -> "Close";
            case CONSOLE_COMPLETE -> "Take the word";
            case CONSOLE_PREVIOUS_WORD -> "Previous word";
            case CONSOLE_NEXT_WORD -> "Next word";
            case CONSOLE_OLDER -> "Older line";
            case CONSOLE_NEWER -> "Newer line";
            case CONSOLE_LEFT -> "Cursor left";
            case CONSOLE_RIGHT -> "Cursor right";
            case CONSOLE_HOME -> "Start of line";
            case CONSOLE_END -> "End of line";
            case CONSOLE_ERASE -> "Erase behind";
            case CONSOLE_DELETE -> "Erase ahead";
            case CONSOLE_PASTE -> "Paste";
            case CONSOLE_SCROLL_UP -> "Scroll up";
            case CONSOLE_SCROLL_DOWN -> "Scroll down";
            default -> InputNames.capital(action.id().replace('-', ' '));
        };
    }

    static String of(Layer layer) {
        return switch (layer) {
            case PLAY -> "In play";
            case MENU -> "In menus";
            case CONSOLE -> "In the console";
        };
    }
}
