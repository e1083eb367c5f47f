package patternkeep.view.lens;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Layer;
import patternkeep.tools.settings.Toggle;
import patternkeep.view.art.Ink;
import patternkeep.view.settings.Titles;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** Every action of the lens with its input. It is the help, and the way to an action that has no input or button. */
final class ActionsPage extends Dialog {
    private final Consumer<Action> act;

    ActionsPage(Shell shell, Consumer<Action> act) {
        super(shell, "lens-actions", "All actions");
        this.act = act;
    }

    @Override
    List<Control> choices() {
        List<Control> all = new ArrayList<>();
        for (Action action : Action.values()) {
            if (action.layer() == Layer.LENS && action != Action.LENS_MENU) {
                all.add(button(action));
            }
        }
        Control live = new Control(theme, "Live patterns")
                .explained("Names each pattern as it fires in play.")
                .onAccept(() -> shell.change(
                        settings -> settings.with(Toggle.LIVE_PATTERNS, !settings.isOn(Toggle.LIVE_PATTERNS))));
        Kit.addLine(live, theme.label("Live patterns", Fonts.Style.BODY, Ink.CHALK));
        live.add(theme.live(
                () -> shell.settings().isOn(Toggle.LIVE_PATTERNS) ? "On" : "Off", Fonts.Style.BOLD, Ink.GOLD));
        all.add(live);
        return all;
    }

    private Control button(Action action) {
        Control button = new Control(theme, Titles.of(action))
                .explained(help(action))
                .onAccept(() -> {
                    shell.pages().close();
                    act.accept(action);
                });
        Kit.addLine(button, theme.label(Titles.of(action), Fonts.Style.BODY, Ink.CHALK));
        button.add(shell.keyCap(action));
        return button;
    }

    private static String help(Action action) {
        return switch (action) {
            case LENS_INTO -> "To the next line that runs, even if it is in another call.";
            case LENS_BACK -> "To the line that ran before this one.";
            case LENS_OVER -> "To the next line of this call, past the calls that it makes.";
            case LENS_OUT -> "To the end of this call, where its result shows.";
            case LENS_STRIDE -> "A step goes to the next line, or to the next arrow.";
            case LENS_FOLD -> "Plumbing is getters, helpers and objects that have no role in a pattern.";
            case LENS_WHAT_IF -> "Shows what a creature is made of. Change it, and the moment runs again.";
            case LENS_BREAK -> "The game goes on, and freezes the next time that the pattern fires.";
            case LENS_LESSON -> "Opens the lesson on the pattern of this call.";
            case LENS_EXPORT -> "Copies or saves these calls as text, JSON, Mermaid or PlantUML.";
            case LENS_PANE, LENS_SCROLL_UP, LENS_SCROLL_DOWN ->
                "The pane with the bright frame is the one that scrolls.";
            default -> "";
        };
    }
}
