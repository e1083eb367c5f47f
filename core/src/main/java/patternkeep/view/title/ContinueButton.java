package patternkeep.view.title;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.utils.Align;
import java.util.Optional;
import patternkeep.campaign.Campaign;
import patternkeep.campaign.saves.ContinueOffer;
import patternkeep.campaign.saves.PlaySession;
import patternkeep.campaign.saves.SaveLoader;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.view.art.Colours;
import patternkeep.view.common.PlayTimeFormat;
import patternkeep.view.play.PlayScreen;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** The button that continues the newest save, and describes that save. */
final class ContinueButton {
    private final GameServices services;
    private final SaveLoader saves;
    private final Runnable onChange;
    private Optional<ContinueOffer> newestSave;

    /** {@code onChange} runs when the save is found to be damaged and another one is offered. */
    ContinueButton(GameServices services, Runnable onChange) {
        this.services = services;
        this.saves = new SaveLoader(services.home(), services::showNotice);
        this.onChange = onChange;
        this.newestSave = saves.findOffer();
    }

    /** Empty when there is nothing to continue. */
    Optional<FocusableWidget> control() {
        return newestSave.map(save -> {
            UiTheme theme = services.theme();
            Label detail = theme.paragraph(describe(save), Fonts.Style.SMALL, Colours.MIST);
            detail.setAlignment(Align.center);
            FocusableWidget button = FocusableWidget.button(theme, "Continue", () -> resume(save));
            button.row();
            button.add(detail).growX();
            return button;
        });
    }

    private static String describe(ContinueOffer offer) {
        return offer.title() + ", "
                + switch (offer.resumePoint()) {
                    case CUT_OFF -> "cut off at " + PlayTimeFormat.toSeconds(offer.steps());
                    case QUIT -> "at " + PlayTimeFormat.toSeconds(offer.steps());
                    case RETRY -> offer.hasCheckpoint() ? "from the checkpoint" : "from the start";
                    case WON, NEXT_LEVEL -> "won";
                };
    }

    private void resume(ContinueOffer save) {
        Optional<PlaySession> play = saves.resume(save, Campaign::levelAfter);
        if (play.isPresent()) {
            MapLevelRunner mapRunner = play.get().mapRunner();
            services.log("continued at " + mapRunner.world().ticks() + " with a fighter of level "
                    + mapRunner.player().progress().level());
            boolean midPlay = save.resumePoint() == ContinueOffer.ResumePoint.CUT_OFF
                    || save.resumePoint() == ContinueOffer.ResumePoint.QUIT;
            PlayScreen.resume(services, play.get(), midPlay, TitleScreen.opener(services));
        } else {
            newestSave = saves.findOffer();
            onChange.run();
        }
    }
}
