package patternkeep.view.lens;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.settings.BooleanSetting;
import patternkeep.view.art.Colours;
import patternkeep.view.settings.ActionTitles;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Lists every action of the lens with its input. It is the help, and it can run an action that has no input. */
final class LensActionsDialog extends LensDialog {
    private final Consumer<InputAction> act;

    LensActionsDialog(GameServices services, Consumer<InputAction> act) {
        super(services, "lens-actions", "All actions");
        this.act = act;
    }

    @Override
    List<FocusableWidget> choices() {
        List<FocusableWidget> all = new ArrayList<>();
        for (InputAction action : InputAction.values()) {
            if (action.inputContext() == InputContext.LENS && action != InputAction.LENS_MENU) {
                FocusableWidget button = closingButton(ActionTitles.of(action), help(action), () -> act.accept(action));
                widgets.addLine(button, ActionTitles.of(action), Fonts.Style.BODY, Colours.CHALK);
                button.add(services.keyCap(action));
                all.add(button);
            }
        }
        FocusableWidget live = new FocusableWidget(theme, "Live patterns")
                .withHelp("Shows each pattern's name when the game uses it.")
                .onAccept(() ->
                        services.changeSettings(settings -> settings.with(BooleanSetting.LIVE_PATTERNS, !isLive())));
        widgets.addLine(live, "Live patterns", Fonts.Style.BODY, Colours.CHALK);
        live.add(theme.liveLabel(() -> isLive() ? "On" : "Off", Fonts.Style.BOLD, Colours.GOLD));
        all.add(live);
        return all;
    }

    private boolean isLive() {
        return services.settings().isOn(BooleanSetting.LIVE_PATTERNS);
    }

    private static String help(InputAction action) {
        return switch (action) {
            case LENS_INTO -> "To the next line that runs, even if it is in another call.";
            case LENS_BACK -> "To the line that ran before this one.";
            case LENS_OVER -> "To the next line of this call. It skips the calls that this line makes.";
            case LENS_OUT -> "To the end of this call, where you see its result.";
            case LENS_STRIDE -> "A step goes to the next line, or to the next arrow.";
            case LENS_FOLD ->
                "Helper calls are getters, small methods, and calls to objects with no role in a pattern.";
            case LENS_WHAT_IF -> "Shows a creature's objects. Change one, and the event runs again.";
            case LENS_BREAK -> "The game continues. It pauses the next time that it uses the pattern.";
            case LENS_LESSON -> "Opens the lesson on the pattern of this call.";
            case LENS_ROLES -> "Says what each role in the diagram means.";
            case LENS_EXPORT -> "Copies or saves these calls as text, JSON, Mermaid or PlantUML.";
            case LENS_PANE, LENS_SCROLL_UP, LENS_SCROLL_DOWN ->
                "The pane with the bright frame is the one that scrolls.";
            default -> "";
        };
    }
}
