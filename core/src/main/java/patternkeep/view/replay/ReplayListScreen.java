package patternkeep.view.replay;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import patternkeep.io.BadInputException;
import patternkeep.replay.OwnCodeHistory;
import patternkeep.replay.ReplayFolder;
import patternkeep.replay.format.Recording;
import patternkeep.replay.format.RecordingSummary;
import patternkeep.view.art.Colours;
import patternkeep.view.common.PlayTimeFormat;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.PanelScreen;

/** Lists the replays, newest first. */
public final class ReplayListScreen extends PanelScreen {
    private static final DateTimeFormatter DATE_FORMAT = DateTimeFormatter.ofPattern("d MMM, HH:mm", Locale.ENGLISH);

    private final List<RecordingSummary> recordings;

    public ReplayListScreen(GameServices services) {
        super(services, "replays");
        recordings = new ReplayFolder(services.home()).list();
    }

    @Override
    protected String heading() {
        return "Replays";
    }

    @Override
    protected void fill(Table body) {
        if (recordings.isEmpty()) {
            addText(body, "Every game is recorded. Your last ten games will be here.", Colours.MIST);
        }
        recordings.forEach(recording -> body.add(focus.add(rowOf(recording))).row());
        addButton(body, "Back", this::goBack);
    }

    private FocusableWidget rowOf(RecordingSummary recording) {
        String ending = switch (recording.outcome()) {
            case WON -> "Won";
            case LOST -> "Lost";
            case PLAYING -> "Quit";
        };
        String when = DATE_FORMAT.format(recording.time().atZone(ZoneId.systemDefault()));
        String id = recording.file().getFileName().toString();
        FocusableWidget row = new FocusableWidget(theme, id).onAccept(() -> watch(recording));
        row.add(theme.paragraph(recording.title(), Fonts.Style.BOLD, Colours.CHALK))
                .growX();
        if (!theme.fits(30, 0)) {
            row.row().left();
        }
        row.add(theme.caption(ending + " after " + PlayTimeFormat.toSeconds(recording.steps()) + "  ·  " + when));
        return row;
    }

    private void watch(RecordingSummary recording) {
        try {
            Recording opened = Recording.open(recording.file());
            List<String> foreign = new OwnCodeHistory(services.home())
                    .foreignFileNames(opened, services.userCode().sources());
            if (foreign.isEmpty()) {
                ReplayScreen.openTrusted(services, opened);
            } else {
                screens.open(new CarriedCodeQuestionScreen(services, opened, foreign));
            }
        } catch (BadInputException damage) {
            services.showNotice(damage.getMessage());
        }
    }
}
