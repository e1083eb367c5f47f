package patternkeep.view.play;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import patternkeep.input.InputAction;
import patternkeep.input.KeyOrButton;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.view.art.Colours;
import patternkeep.view.settings.SettingsScreen;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.PanelScreen;
import patternkeep.view.usercode.CodeProblemBanner;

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
        int fighterLevel = play.mapRunner().player().progress().level();
        addText(body, play.level().title() + "  ·  Fighter level " + fighterLevel, Colours.MIST);
        CodeProblemBanner.create(services).ifPresent(banner -> body.add(banner).row());
        addButton(body, "Resume", this::goBack);
        FocusableWidget swap = new FocusableWidget(theme, "Swap fire modes");
        swap.add(theme.liveLabel(this::swapText, Fonts.Style.BOLD, Colours.CHALK));
        body.add(focus.add(swap.onAccept(play::swapFireModes))).row();
        addClosingButton(body, "Lens", play::openLens);
        addClosingButton(body, "Console", play::openConsole);
        addButton(body, "Your classes", () -> screens.open(new UserClassesScreen(services, play)));
        addButton(body, "Settings", () -> screens.open(new SettingsScreen(services)));
        if (play.mapRunner().hasCheckpoint()) {
            addClosingButton(body, "Back to the checkpoint", play.loop()::retry);
        }
        addButton(body, "Restart level", play.switcher()::restart);
        addButton(body, "Quit to title", play.switcher()::quitToTitle);
    }

    private String swapText() {
        CarriedWeapon held = play.mapRunner().player().arsenal().held().orElseThrow();
        return "Swap fire modes: " + modeIn(held, FireSlot.PRIMARY) + ", " + modeIn(held, FireSlot.SECONDARY);
    }

    /** A mode that was just chosen in the settings reaches the weapon only on the next tick. */
    private String modeIn(CarriedWeapon held, FireSlot slot) {
        return held.hasRegisteredModes()
                ? services.settings().mode(held.weapon().name(), slot)
                : held.modeNameIn(slot);
    }

    /** The input that pauses also resumes. */
    @Override
    protected boolean onPress(KeyOrButton input) {
        boolean resumes = triggersPlayAction(input, InputAction.PAUSE);
        if (resumes) {
            goBack();
        }
        return resumes;
    }
}
