package patternkeep.view.replay;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import patternkeep.io.BadInputException;
import patternkeep.replay.Replay;
import patternkeep.replay.ReplayFolder;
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

    private final List<RecordingSummary> labels;
    private final Runnable showTitle;

    public ReplayListScreen(GameServices services, Runnable showTitle) {
        super(services, "replays");
        this.showTitle = showTitle;
        labels = new ReplayFolder(services.home()).list();
    }

    @Override
    protected String heading() {
        return "Replays";
    }

    @Override
    protected void fill(Table body) {
        if (labels.isEmpty()) {
            addText(body, "Every play is recorded. Your last ten will be here.", Colours.MIST);
        }
        labels.forEach(label -> body.add(focus.add(rowOf(label))).row());
        addButton(body, "Back", this::goBack);
    }

    private FocusableWidget rowOf(RecordingSummary label) {
        String ending = switch (label.outcome()) {
            case WON -> "Won";
            case LOST -> "Fell";
            case PLAYING -> "Left";
        };
        String when = DATE_FORMAT.format(label.time().atZone(ZoneId.systemDefault()));
        FocusableWidget row =
                new FocusableWidget(theme, label.file().getFileName().toString()).onAccept(() -> watch(label));
        row.add(theme.paragraph(label.title(), Fonts.Style.BOLD, Colours.CHALK)).growX();
        if (!theme.fits(30, 0)) {
            row.row().left();
        }
        row.add(theme.label(
                ending + " after " + PlayTimeFormat.toSeconds(label.steps()) + "  ·  " + when,
                Fonts.Style.SMALL,
                Colours.MIST));
        return row;
    }

    private void watch(RecordingSummary label) {
        try {
            services.screens().replaceAll(new ReplayScreen(services, Replay.open(label.file()), showTitle));
        } catch (BadInputException damage) {
            services.showNotice(damage.getMessage());
        }
    }
}
