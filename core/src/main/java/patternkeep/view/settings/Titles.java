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
            default -> InputNames.capital(action.id().replace('-', ' '));
        };
    }

    static String of(Layer layer) {
        return switch (layer) {
            case PLAY -> "In play";
            case MENU -> "In menus";
        };
    }
}
