package patternkeep.view.screens;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import patternkeep.rules.Ticks;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Card;
import patternkeep.view.ui.Hints;
import patternkeep.view.ui.Shell;

/** After a death. */
final class DeathPage extends Card {
    private static final int SECONDS_BACK = 3;

    private final PlayPage play;

    DeathPage(Shell shell, PlayPage play) {
        super(shell, "death");
        this.play = play;
    }

    @Override
    protected String heading() {
        return "You have fallen";
    }

    @Override
    protected Color headingColour() {
        return Ink.BLOOD;
    }

    @Override
    protected void fill(Table body) {
        if (play.quest().hasCheckpoint()) {
            say(body, "The last brazier you lit still burns.", Ink.MIST);
            offer(body, "Retry from the checkpoint", this::back);
        } else {
            say(body, "The keep is patient. Try again.", Ink.MIST);
            offer(body, "Retry", this::back);
        }
        offer(body, "Rewind " + SECONDS_BACK + " seconds", () -> {
            play.playing().rewindBy(SECONDS_BACK * Ticks.PER_SECOND);
            shell.pages().close();
        });
        offer(body, "See why in the lens", this::look);
        if (play.quest().hasCheckpoint()) {
            offer(body, "Restart level", play::restart);
        }
        offer(body, "Quit to title", play::leave);
        body.add(new Hints(shell).with("Hold to rewind as far as you like", Action.REWIND))
                .padTop(theme.gap(6))
                .row();
    }

    /** This page comes back when the lens closes, unless a what-if has saved the fighter. */
    private void look() {
        shell.pages().close();
        play.openLens();
    }

    /** Rewind and the lens work here as in play, unless the menu needs their inputs. */
    @Override
    protected boolean takePress(Input input) {
        Action inMenu = shell.bindings().actionOf(Layer.MENU, input);
        if (inMenu == Action.NONE && shell.bindings().actionOf(Layer.PLAY, input) == Action.LENS) {
            look();
            return true;
        }
        boolean rewinds = shell.bindings().actionOf(Layer.PLAY, input) == Action.REWIND
                && (inMenu == Action.NONE || inMenu == Action.MENU_CLEAR);
        if (rewinds) {
            play.playing().rewindWhileHeld(input);
            shell.pages().close();
        }
        return rewinds;
    }

    @Override
    protected void back() {
        play.playing().retry();
        shell.pages().close();
    }
}
