package patternkeep.view.play;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.rules.TickRate;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.KeyHintBar;
import patternkeep.view.ui.PanelScreen;

/** Shown when the player dies. It offers a retry, a rewind and the lens. */
final class DeathScreen extends PanelScreen {
    private final PlayScreen play;

    DeathScreen(GameServices services, PlayScreen play) {
        super(services, "death");
        this.play = play;
    }

    @Override
    protected String heading() {
        return "You died";
    }

    @Override
    protected Color headingColour() {
        return Colours.BLOOD;
    }

    @Override
    protected void fill(Table body) {
        boolean hasCheckpoint = play.mapRunner().hasCheckpoint();
        String text =
                hasCheckpoint ? "You can continue from your last checkpoint." : "You can try again from the start.";
        addText(body, text, Colours.MIST);
        addButton(body, hasCheckpoint ? "Retry from the checkpoint" : "Retry", this::goBack);
        addClosingButton(body, "Rewind 3 seconds", () -> play.loop().rewindBy(3 * TickRate.PER_SECOND));
        // This screen opens again when the lens closes, unless a what-if has saved the player.
        addClosingButton(body, "See why in the lens", play::openLens);
        if (hasCheckpoint) {
            addButton(body, "Restart level", play.switcher()::restart);
        }
        addButton(body, "Quit to title", play.switcher()::quitToTitle);
        body.add(new KeyHintBar(services).with("Hold to go back in time", InputAction.REWIND))
                .padTop(theme.gap(6))
                .row();
    }

    /** The rewind and lens inputs work as in play, unless the menu uses them. */
    @Override
    protected boolean onPress(KeyOrButton input) {
        if (triggersPlayAction(input, InputAction.LENS)) {
            screens.close();
            play.openLens();
            return true;
        }
        InputAction inMenu = services.bindings().actionOf(InputContext.MENU, input);
        boolean rewinds = services.bindings().actionOf(InputContext.PLAY, input) == InputAction.REWIND
                && (inMenu == InputAction.NONE || inMenu == InputAction.MENU_CLEAR);
        if (rewinds) {
            play.loop().rewindWhileHeld(input);
            screens.close();
        }
        return rewinds;
    }

    @Override
    protected void goBack() {
        play.loop().retry();
        screens.close();
    }
}
