package patternkeep.view.lens.panes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import java.util.ArrayList;
import java.util.List;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.UiTheme;

/** Draws a role's definition in a box under the header of a sequence diagram. */
record RoleTooltipRenderer(PanePainter painter, UiTheme theme) {
    private static final float WIDTH_EMS = 22;
    private static final float ROW_EMS = 1.15f;

    /** The box stays between the pane's left and right edges. */
    void paint(PatternRole role, Rectangle header, float paneLeft, float paneWidth) {
        float margin = theme.gap(8);
        float width = Math.min(theme.em(WIDTH_EMS), paneWidth - margin);
        List<String> rows = new ArrayList<>(painter.wrap(RoleText.title(role), Fonts.Style.SMALL, width - 2 * margin));
        int titleRows = rows.size();
        rows.addAll(painter.wrap(RoleText.definition(role), Fonts.Style.SMALL, width - 2 * margin));
        float height = rows.size() * theme.em(ROW_EMS) + 2 * margin;
        float centred = header.x + (header.width - width) / 2;
        float left = Math.max(paneLeft, Math.min(centred, paneLeft + paneWidth - width));
        float top = header.y - theme.gap(3);
        Color colour = PatternStyle.of(role.pattern()).colour();
        painter.drawPlate(new Rectangle(left, top - height, width, height), Colours.NIGHT, colour, 1);
        for (int i = 0; i < rows.size(); i++) {
            float y = top - margin - (i + 0.5f) * theme.em(ROW_EMS);
            painter.drawText(rows.get(i), Fonts.Style.SMALL, left + margin, y, i < titleRows ? colour : Colours.CHALK);
        }
    }
}
