package patternkeep.view.screens;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.utils.Align;
import java.util.Optional;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.campaign.Campaign;
import patternkeep.tools.saves.Offer;
import patternkeep.tools.saves.Play;
import patternkeep.tools.saves.Saves;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;
import patternkeep.view.ui.Theme;

/** Goes on with the newest save, and says where that is. */
final class ContinueButton {
    private final Shell shell;
    private final Saves saves;
    private final Runnable onChange;
    private Optional<Offer> offer;

    /** {@code onChange} hears when a save turns out to be damaged, and another takes its place. */
    ContinueButton(Shell shell, Runnable onChange) {
        this.shell = shell;
        this.saves = new Saves(shell.home(), shell::tell);
        this.onChange = onChange;
        this.offer = saves.offer();
    }

    /** Empty when there is nothing to continue. */
    Optional<Control> control() {
        return offer.map(offered -> {
            Theme theme = shell.theme();
            Label detail = theme.paragraph(describe(offered), Fonts.Style.SMALL, Ink.MIST);
            detail.setAlignment(Align.center);
            Control button = Control.button(theme, "Continue", () -> resume(offered));
            button.row();
            button.add(detail).growX();
            return button;
        });
    }

    private static String describe(Offer offer) {
        return offer.title() + ", "
                + switch (offer.point()) {
                    case CUT_OFF -> "cut off at " + PlayTime.of(offer.steps());
                    case QUIT -> "at " + PlayTime.of(offer.steps());
                    case RETRY -> offer.hasCheckpoint() ? "from the checkpoint" : "from the start";
                    case WON, NEXT_LEVEL -> "won";
                };
    }

    private void resume(Offer offered) {
        Optional<Play> play = saves.resume(offered, Campaign::after);
        if (play.isPresent()) {
            Quest quest = play.get().quest();
            shell.log("continued at " + quest.world().ticks() + " with a fighter of level "
                    + quest.player().progress().level());
            boolean midPlay = offered.point() == Offer.Point.CUT_OFF || offered.point() == Offer.Point.QUIT;
            PlayPage.resume(shell, play.get(), midPlay);
        } else {
            offer = saves.offer();
            onChange.run();
        }
    }
}
