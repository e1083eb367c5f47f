package patternkeep.view.screens;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Card;
import patternkeep.view.ui.Shell;

/** After a death. */
final class DeathPage extends Card {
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
            offer(body, "Restart level", play::restart);
        } else {
            say(body, "The keep is patient. Try again.", Ink.MIST);
            offer(body, "Retry", this::back);
        }
        offer(body, "Quit to title", play::leave);
    }

    @Override
    protected void back() {
        play.retry();
        shell.pages().close();
    }
}
