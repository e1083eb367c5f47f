package patternkeep.view.play;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.rules.TickRate;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.KeyHintBar;
import patternkeep.view.ui.PanelScreen;

/** Shown when the player dies. It offers a retry, a rewind and the lens. */
final class DeathScreen extends PanelScreen {
    private static final int REWIND_SECONDS = 3;

    private final PlayScreen play;

    DeathScreen(GameServices services, PlayScreen play) {
        super(services, "death");
        this.play = play;
    }

    @Override
    protected String heading() {
        return "You have fallen";
    }

    @Override
    protected Color headingColour() {
        return Colours.BLOOD;
    }

    @Override
    protected void fill(Table body) {
        if (play.mapRunner().hasCheckpoint()) {
            addText(body, "The last brazier you lit still burns.", Colours.MIST);
            addButton(body, "Retry from the checkpoint", this::goBack);
        } else {
            addText(body, "The keep is patient. Try again.", Colours.MIST);
            addButton(body, "Retry", this::goBack);
        }
        addButton(body, "Rewind " + REWIND_SECONDS + " seconds", () -> {
            play.loop().rewindBy(REWIND_SECONDS * TickRate.PER_SECOND);
            services.screens().close();
        });
        addButton(body, "See why in the lens", this::openLens);
        if (play.mapRunner().hasCheckpoint()) {
            addButton(body, "Restart level", play::restart);
        }
        addButton(body, "Quit to title", play::quitToTitle);
        body.add(new KeyHintBar(services).with("Hold to rewind as far as you like", InputAction.REWIND))
                .padTop(theme.gap(6))
                .row();
    }

    /** This screen opens again when the lens closes, unless a what-if has saved the player. */
    private void openLens() {
        services.screens().close();
        play.openLens();
    }

    /** The rewind and lens inputs work as in play, unless the menu uses them. */
    @Override
    protected boolean onPress(Input input) {
        InputAction inMenu = services.bindings().actionOf(InputContext.MENU, input);
        if (inMenu == InputAction.NONE && services.bindings().actionOf(InputContext.PLAY, input) == InputAction.LENS) {
            openLens();
            return true;
        }
        boolean rewinds = services.bindings().actionOf(InputContext.PLAY, input) == InputAction.REWIND
                && (inMenu == InputAction.NONE || inMenu == InputAction.MENU_CLEAR);
        if (rewinds) {
            play.loop().rewindWhileHeld(input);
            services.screens().close();
        }
        return rewinds;
    }

    @Override
    protected void goBack() {
        play.loop().retry();
        services.screens().close();
    }
}
