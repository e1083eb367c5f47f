package patternkeep.view.screens;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.weapons.Arsenal;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.view.art.Ink;
import patternkeep.view.settings.SettingsPage;
import patternkeep.view.ui.Card;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** The game, held still. */
final class PausePage extends Card {
    private final PlayPage play;

    private final String heading;

    PausePage(Shell shell, PlayPage play, String heading) {
        super(shell, "pause");
        this.play = play;
        this.heading = heading;
    }

    @Override
    protected String heading() {
        return heading;
    }

    @Override
    protected void fill(Table body) {
        Creature player = play.quest().player();
        Arsenal arsenal = player.arsenal();
        say(
                body,
                play.level().title() + "  ·  Fighter level " + player.progress().level(),
                Ink.MIST);
        offer(body, "Resume", this::back);
        Control swap = new Control(theme, "Swap fire modes");
        swap.add(theme.live(
                () -> "Swap fire modes: " + shell.settings().mode(held(arsenal), Slot.PRIMARY) + ", "
                        + shell.settings().mode(held(arsenal), Slot.SECONDARY),
                Fonts.Style.BOLD,
                Ink.CHALK));
        // The very command that the key and the gamepad's button send.
        body.add(focus.add(swap.onAccept(() -> play.perform(Action.SWAP_MODES))))
                .row();
        offer(body, "Lens", () -> {
            shell.pages().close();
            play.openLens();
        });
        offer(body, "Console", () -> {
            shell.pages().close();
            play.openConsole();
        });
        offer(body, "Settings", () -> shell.pages().open(new SettingsPage(shell)));
        if (play.quest().hasCheckpoint()) {
            offer(body, "Back to the checkpoint", () -> {
                play.playing().retry();
                shell.pages().close();
            });
        }
        offer(body, "Restart level", play::restart);
        offer(body, "Quit to title", play::leave);
    }

    private static WeaponKind held(Arsenal arsenal) {
        return arsenal.held().orElseThrow().weapon().kind();
    }

    /** The input that paused also resumes, unless the menu has another use for it. */
    @Override
    protected boolean takePress(Input input) {
        boolean resumes = shell.bindings().actionOf(Layer.PLAY, input) == Action.PAUSE
                && shell.bindings().actionOf(Layer.MENU, input) == Action.NONE;
        if (resumes) {
            back();
        }
        return resumes;
    }
}
