package patternkeep.view.lens;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import patternkeep.tools.lens.trace.Participant;
import patternkeep.tools.lens.values.Part;
import patternkeep.view.art.Emblem;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Theme;

/** The boxes at the top of a sequence diagram: each object's class, its name if it has one, and its role. */
record Heads(Pen pen, Theme theme) {
    private static final Fonts.Style STYLE = Fonts.Style.SMALL;

    static Color colourOf(Participant who) {
        return who.part().map(part -> Emblem.of(part.pattern()).colour()).orElse(Ink.MIST);
    }

    /** Empty if its label only repeats its class. */
    private static String nameOf(Participant who) {
        return who.label().startsWith(who.type() + " ") || who.label().equals(who.type())
                ? who.label().substring(who.type().length()).strip()
                : who.label();
    }

    private static String roleOf(Participant who) {
        return who.part().map(Part::role).orElse("no role");
    }

    float height() {
        return line() * 3 + theme.gap(10);
    }

    private float line() {
        return theme.em(0.95f);
    }

    float width(Participant who) {
        float name = Math.min(pen.width(nameOf(who), STYLE), theme.em(9));
        return Math.max(titleWidth(who), Math.max(name, pen.width(roleOf(who), STYLE))) + theme.gap(12);
    }

    private float titleWidth(Participant who) {
        return pen.width(who.type(), STYLE) + (who.part().isPresent() ? pen.iconSize() + theme.gap(3) : 0);
    }

    /** The one whose code is running has a thick frame. */
    void paint(Participant who, Rectangle box, boolean running) {
        Color colour = colourOf(who);
        pen.plate(box, running ? Ink.SLATE : Ink.SHADOW, running ? colour : Ink.faded(colour, 0.5f), running ? 3 : 1);
        String name = nameOf(who);
        float middle = box.x + box.width / 2;
        float y = box.y + box.height / 2 + line() * (name.isEmpty() ? 0.5f : 1);
        float left = middle - titleWidth(who) / 2;
        who.part().ifPresent(part -> pen.icon(Emblem.of(part.pattern()), left, y));
        pen.write(who.type(), STYLE, left + titleWidth(who) - pen.width(who.type(), STYLE), y, Ink.CHALK);
        pen.centre(pen.fitted(name, STYLE, theme.em(9)), STYLE, middle, y - line(), Ink.MIST);
        pen.centre(roleOf(who), STYLE, middle, y - line() * (name.isEmpty() ? 1 : 2), colour);
    }
}
