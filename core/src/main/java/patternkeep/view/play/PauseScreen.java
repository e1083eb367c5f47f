package patternkeep.view.play;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.weapons.Arsenal;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.view.art.Colours;
import patternkeep.view.settings.SettingsScreen;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.PanelScreen;

/** The pause menu. */
final class PauseScreen extends PanelScreen {
    private final PlayScreen play;

    private final String heading;

    PauseScreen(GameServices services, PlayScreen play, String heading) {
        super(services, "pause");
        this.play = play;
        this.heading = heading;
    }

    @Override
    protected String heading() {
        return heading;
    }

    @Override
    protected void fill(Table body) {
        Creature player = play.mapRunner().player();
        Arsenal arsenal = player.arsenal();
        addText(
                body,
                play.level().title() + "  ·  Fighter level " + player.progress().level(),
                Colours.MIST);
        addButton(body, "Resume", this::goBack);
        FocusableWidget swap = new FocusableWidget(theme, "Swap fire modes");
        swap.add(theme.liveLabel(
                () -> "Swap fire modes: " + services.settings().mode(heldWeapon(arsenal), FireSlot.PRIMARY) + ", "
                        + services.settings().mode(heldWeapon(arsenal), FireSlot.SECONDARY),
                Fonts.Style.BOLD,
                Colours.CHALK));
        // This is the same command that the key and the gamepad button send.
        body.add(focus.add(swap.onAccept(() -> play.perform(InputAction.SWAP_MODES))))
                .row();
        addButton(body, "Lens", () -> {
            services.screens().close();
            play.openLens();
        });
        addButton(body, "Console", () -> {
            services.screens().close();
            play.openConsole();
        });
        addButton(body, "Settings", () -> services.screens().open(new SettingsScreen(services)));
        if (play.mapRunner().hasCheckpoint()) {
            addButton(body, "Back to the checkpoint", () -> {
                play.loop().retry();
                services.screens().close();
            });
        }
        addButton(body, "Restart level", play::restart);
        addButton(body, "Quit to title", play::quitToTitle);
    }

    private static String heldWeapon(Arsenal arsenal) {
        return arsenal.held().orElseThrow().weapon().name();
    }

    /** The input that pauses also resumes, unless the menu uses it. */
    @Override
    protected boolean onPress(Input input) {
        boolean resumes = services.bindings().actionOf(InputContext.PLAY, input) == InputAction.PAUSE
                && services.bindings().actionOf(InputContext.MENU, input) == InputAction.NONE;
        if (resumes) {
            goBack();
        }
        return resumes;
    }
}
