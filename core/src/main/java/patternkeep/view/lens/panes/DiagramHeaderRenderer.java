package patternkeep.view.lens.panes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.trace.TraceParticipant;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.UiTheme;

/** Draws the boxes at the top of a sequence diagram: each object's class, its name if it has one, and its role. */
record DiagramHeaderRenderer(PanePainter painter, UiTheme theme) {
    private static final Fonts.Style STYLE = Fonts.Style.SMALL;

    static Color colourOf(TraceParticipant participant) {
        return participant
                .role()
                .map(role -> PatternStyle.of(role.pattern()).colour())
                .orElse(Colours.MIST);
    }

    /** Empty if its label only repeats its class. */
    private static String nameOf(TraceParticipant participant) {
        return participant.label().startsWith(participant.type() + " ")
                        || participant.label().equals(participant.type())
                ? participant.label().substring(participant.type().length()).strip()
                : participant.label();
    }

    private static String roleOf(TraceParticipant participant) {
        return participant.role().map(PatternRole::name).orElse("no role");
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
        painter.drawPlate(
                box,
                running ? Colours.SLATE : Colours.SHADOW,
                running ? colour : Colours.withOpacity(colour, 0.5f),
                running ? 3 : 1);
        String name = nameOf(participant);
        float middle = box.x + box.width / 2;
        float y = box.y + box.height / 2 + lineHeight() * (name.isEmpty() ? 0.5f : 1);
        float left = middle - titleWidth(participant) / 2;
        participant.role().ifPresent(role -> painter.drawIcon(PatternStyle.of(role.pattern()), left, y));
        painter.drawText(
                participant.type(),
                STYLE,
                left + titleWidth(participant) - painter.textWidth(participant.type(), STYLE),
                y,
                Colours.CHALK);
        painter.drawCentredText(
                painter.truncate(name, STYLE, theme.em(9)), STYLE, middle, y - lineHeight(), Colours.MIST);
        painter.drawCentredText(
                roleOf(participant), STYLE, middle, y - lineHeight() * (name.isEmpty() ? 1 : 2), colour);
    }
}
