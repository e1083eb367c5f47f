package patternkeep.view.screens;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import patternkeep.tools.replays.Replay;
import patternkeep.tools.replays.ReplayShelf;
import patternkeep.tools.tape.TapeLabel;
import patternkeep.tools.text.BadInput;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Card;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** The recorded plays, newest first. */
final class ShelfPage extends Card {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMM, HH:mm", Locale.ENGLISH);

    private final List<TapeLabel> labels;

    ShelfPage(Shell shell) {
        super(shell, "replays");
        labels = new ReplayShelf(shell.home()).list();
    }

    @Override
    protected String heading() {
        return "Replays";
    }

    @Override
    protected void fill(Table body) {
        if (labels.isEmpty()) {
            say(body, "Every play is recorded. Your last ten will be here.", Ink.MIST);
        }
        labels.forEach(label -> body.add(focus.add(rowOf(label))).row());
        offer(body, "Back", this::back);
    }

    private Control rowOf(TapeLabel label) {
        String ending = switch (label.outcome()) {
            case WON -> "Won";
            case LOST -> "Fell";
            case PLAYING -> "Left";
        };
        String when = WHEN.format(label.time().atZone(ZoneId.systemDefault()));
        Control row = new Control(theme, label.file().getFileName().toString()).onAccept(() -> watch(label));
        row.add(theme.paragraph(label.title(), Fonts.Style.BOLD, Ink.CHALK)).growX();
        if (!theme.fits(30, 0)) {
            row.row().left();
        }
        row.add(theme.label(
                ending + " after " + PlayTime.of(label.steps()) + "  ·  " + when, Fonts.Style.SMALL, Ink.MIST));
        return row;
    }

    private void watch(TapeLabel label) {
        try {
            shell.pages().replaceAll(new ReplayPage(shell, Replay.open(label.file())));
        } catch (BadInput damage) {
            shell.tell(damage.getMessage());
        }
    }
}
