package patternkeep.view.settings;

import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.view.input.InputDisplayNames;

/** The names of actions and input contexts, as players see them. */
public final class ActionTitles {
    private ActionTitles() {}

    public static String of(InputAction action) {
        return switch (action) {
            case LEFT, RIGHT -> "Run " + action.id();
            case PRIMARY, SECONDARY -> InputDisplayNames.capitalise(action.id()) + " fire";
            case SWAP_MODES -> "Swap fire modes";
            case MENU_ACCEPT -> "Choose";
            case MENU_BACK -> "Go back";
            case MENU_CLEAR -> "Clear a binding";
            case MENU_NEXT_TAB -> "Next tab";
            case MENU_PREVIOUS_TAB -> "Previous tab";
            case CONSOLE_RUN -> "Run the line";
            case CONSOLE_COMPLETE -> "Use the word";
            case CONSOLE_OLDER -> "Older line";
            case CONSOLE_NEWER -> "Newer line";
            case CONSOLE_LEFT -> "Cursor left";
            case CONSOLE_RIGHT -> "Cursor right";
            case CONSOLE_HOME, EDITOR_HOME -> "Start of line";
            case CONSOLE_END, EDITOR_END -> "End of line";
            case CONSOLE_ERASE, EDITOR_ERASE -> "Erase left";
            case CONSOLE_DELETE, EDITOR_DELETE -> "Erase right";
            case LENS_INTO -> "Step into";
            case LENS_BACK -> "Step back";
            case LENS_OVER -> "Step over";
            case LENS_OUT -> "Step out";
            case LENS_FIRST -> "First step";
            case LENS_LAST -> "Last step";
            case LENS_PLAY -> "Play slowly";
            case LENS_STRIDE -> "By line or by call";
            case LENS_FOLD -> "Show or hide helpers";
            case LENS_EARLIER -> "Earlier event";
            case LENS_LATER -> "Later event";
            case LENS_FILTER -> "Filter events";
            case LENS_WHAT_IF -> "Creatures, what if";
            case LENS_BREAK -> "Stop at a pattern";
            case LENS_LESSON -> "Open the lesson";
            case LENS_ROLES -> "Explain the roles";
            case LENS_PANE -> "Next pane";
            case LENS_MENU -> "All actions";
            case EDITOR_LEFT, EDITOR_RIGHT, EDITOR_UP, EDITOR_DOWN ->
                action.id().replace("editor-", "Cursor ");
            case EDITOR_FILE_START -> "Start of file";
            case EDITOR_FILE_END -> "End of file";
            case EDITOR_ERASE_WORD -> "Erase word left";
            case EDITOR_DELETE_WORD -> "Erase word right";
            case EDITOR_COMMENT -> "Comment on or off";
            case EDITOR_LEAVE -> "Leave the editor";
            case EXERCISE_DOCS -> "Show the Javadoc";
            case EXERCISE_LENS -> "Open in the lens";
            default -> titleFromId(action);
        };
    }

    /** For example, "console-next-word" becomes "Next word". */
    private static String titleFromId(InputAction action) {
        String words = action.id().replace('-', ' ');
        return InputDisplayNames.capitalise(words.replaceFirst("^(console|lens|editor|exercise) ", ""));
    }

    static String of(InputContext context) {
        return switch (context) {
            case PLAY -> "In play";
            case MENU -> "In menus";
            case CONSOLE -> "In the console";
            case LENS -> "In the lens";
            case EDITOR -> "In the editor";
        };
    }
}
