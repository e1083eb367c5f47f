package patternkeep.view.lens.panes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import java.util.Optional;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.trace.TraceParticipant;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.UiTheme;

/** Draws the boxes at the top of a sequence diagram: each object's class, its name if it has one, and its role. */
record SequenceDiagramHeaderRenderer(PanePainter painter, UiTheme theme) {
    private static final Fonts.Style STYLE = Fonts.Style.SMALL;

    static Color colourOf(TraceParticipant participant) {
        return styleOf(participant).map(PatternStyle::colour).orElse(Colours.MIST);
    }

    private static Optional<PatternStyle> styleOf(TraceParticipant participant) {
        return participant.role().map(role -> PatternStyle.of(role.pattern()));
    }

    /** Empty if its label only repeats its class. */
    private static String nameOf(TraceParticipant participant) {
        String label = participant.label();
        String type = participant.type();
        return label.equals(type) || label.startsWith(type + " ")
                ? label.substring(type.length()).strip()
                : label;
    }

    private static String roleOf(TraceParticipant participant) {
        return participant.role().map(PatternRole::name).orElse("");
    }

    float height() {
        return lineHeight() * 3 + theme.gap(10);
    }

    private float lineHeight() {
        return theme.em(0.95f);
    }

    float width(TraceParticipant participant) {
        float name = Math.min(painter.textWidth(nameOf(participant), STYLE), theme.em(9));
        return Math.max(titleWidth(participant), Math.max(name, painter.textWidth(roleOf(participant), STYLE)))
                + theme.gap(12);
    }

    private float titleWidth(TraceParticipant participant) {
        return painter.textWidth(participant.type(), STYLE)
                + (participant.role().isPresent() ? painter.iconSize() + theme.gap(3) : 0);
    }

    /** The object whose code is running has a thick frame. */
    void paint(TraceParticipant participant, Rectangle box, boolean running) {
        Color colour = colourOf(participant);
        if (running) {
            painter.drawPlate(box, Colours.SLATE, colour, 3);
        } else {
            painter.drawPlate(box, Colours.SHADOW, Colours.withOpacity(colour, 0.5f), 1);
        }
        String name = nameOf(participant);
        float middle = box.x + box.width / 2;
        float y = box.y + box.height / 2 + lineHeight() * (name.isEmpty() ? 0.5f : 1);
        float left = middle - titleWidth(participant) / 2;
        styleOf(participant).ifPresent(style -> painter.drawIcon(style, left, y));
        float typeX = left + titleWidth(participant) - painter.textWidth(participant.type(), STYLE);
        painter.drawText(participant.type(), STYLE, typeX, y, Colours.CHALK);
        painter.drawCentredText(
                painter.truncate(name, STYLE, theme.em(9)), STYLE, middle, y - lineHeight(), Colours.MIST);
        painter.drawCentredText(
                roleOf(participant), STYLE, middle, y - lineHeight() * (name.isEmpty() ? 1 : 2), colour);
    }
}
