package patternkeep.view.lessons;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.rules.commands.Action;
import patternkeep.tools.lessons.Prose;
import patternkeep.view.art.Ink;
import patternkeep.view.input.Prompts;
import patternkeep.view.lens.Kit;
import patternkeep.view.lens.Pane;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Theme;

/**
 * Lays a board out: words and buttons on the left, panes on the right. Where there is no room for that, all goes into one
 * column that scrolls, and the text takes the focus too, so that keys can scroll to all of it.
 */
final class Easel {
    private static final float WORDS_SHARE = 0.35f;
    /** In one column, no height is left over. */
    private static final float FILL_EMS = 16;

    private final Desk desk;
    private final Theme theme;
    private final Kit kit;
    private final Table words = new Table();
    private final Table panes;
    private final boolean wide;
    private final Map<Control, Pane> scrollable = new HashMap<>();
    private int texts;

    Easel(Desk desk) {
        this.desk = desk;
        theme = desk.theme();
        kit = new Kit(desk.shell());
        wide = isWide(theme);
        panes = wide ? new Table() : words;
        words.top().pad(0, theme.gap(4), 0, theme.gap(4));
        words.defaults().growX().minWidth(0).prefWidth(0).space(theme.gap(8));
        panes.defaults().growX().minWidth(0).prefWidth(0).space(theme.gap(wide ? 6 : 8));
    }

    static boolean isWide(Theme theme) {
        return theme.fits(60, 34);
    }

    /** The width of the column of words, with room for a scroll bar. */
    float width() {
        return Gdx.graphics.getWidth() * (wide ? WORDS_SHARE : 1) - theme.gap(16);
    }

    /** The height that the panes share, between the head and the foot of the page. */
    float heightEms() {
        return (float) Gdx.graphics.getHeight() / theme.em(1) - 7.4f;
    }

    Table words() {
        return words;
    }

    /** Empty if they are in the column of words. */
    Optional<Table> panes() {
        return wide ? Optional.of(panes) : Optional.empty();
    }

    void text(Prose prose) {
        prose.paragraphs().forEach(paragraph -> addText(new Prose(List.of(paragraph)), new Table(), 0));
    }

    /** Text that has just appeared, set apart by a frame. */
    void callout(Prose prose, Color colour) {
        if (!prose.isEmpty()) {
            Table frame = new Table().pad(theme.gap(7), theme.gap(10), theme.gap(7), theme.gap(10));
            frame.setBackground(theme.plate(Ink.DUSK, colour, 1));
            addText(prose, frame, frame.getPadX());
        }
    }

    private void addText(Prose prose, Table frame, float padding) {
        float room = width() - theme.gap(wide ? 20 : 44) - padding;
        frame.add(new ProseView(desk.shell(), prose, room)).left().expandX();
        if (wide) {
            words.add(frame).row();
        } else {
            Control holder = new Control(theme, "text " + ++texts);
            holder.pad(theme.gap(4), theme.gap(10), theme.gap(4), theme.gap(10))
                    .add(frame)
                    .growX();
            words.add(desk.focus().add(holder)).row();
        }
    }

    /** Side by side. */
    void buttons(Control... buttons) {
        Table row = new Table();
        row.defaults().grow().uniformX().minWidth(0).prefWidth(0).space(theme.gap(6));
        row.add(buttons);
        desk.focus().addRow(List.of(buttons));
        words.add(row).row();
    }

    /** It shares the height that is left. Left and right scroll it while it has the focus. */
    Control framed(String title, Pane pane) {
        Control frame = new Control(theme, "pane " + title)
                .onAdjust(rows -> pane.scroll(2 * rows))
                .wantedWhile(() -> !wide || pane.hasMore());
        Table bar = kit.titleBar();
        Kit.addLine(bar, theme.label(title, Fonts.Style.SMALL, Ink.CHALK));
        bar.add(theme.live(() -> scrollHint(frame, pane), Fonts.Style.SMALL, Ink.GOLD));
        Table inner = kit.framed(bar, pane);
        inner.pad(0).setBackground(theme.plate(Ink.DUSK, Ink.DUSK, 1));
        frame.pad(theme.gap(3)).add(inner).grow().minSize(0).prefSize(0);
        if (wide) {
            scrollable.put(frame, pane);
        }
        return desk.focus().addForKeys(frame);
    }

    /** Says whether the mouse is over a pane, which then takes the wheel. */
    boolean scrollUnderTheMouse(int notches) {
        for (Map.Entry<Control, Pane> each : scrollable.entrySet()) {
            Vector2 at = each.getKey().screenToLocalCoordinates(new Vector2(Gdx.input.getX(), Gdx.input.getY()));
            if (each.getKey().hit(at.x, at.y, false) != null) {
                each.getValue().scroll(2 * notches);
                return true;
            }
        }
        return false;
    }

    private String scrollHint(Control frame, Pane pane) {
        if (!pane.hasMore()) {
            return "";
        }
        Prompts prompts = desk.shell().prompts();
        boolean focused = desk.focus().current().filter(frame::equals).isPresent();
        return focused ? prompts.of(Action.MENU_LEFT) + " " + prompts.of(Action.MENU_RIGHT) + " scroll" : "↕ more";
    }

    /** With this height, in ems. */
    void show(Actor pane, float ems) {
        panes.add(pane)
                .height(Math.min(theme.em(ems), Gdx.graphics.getHeight() * (wide ? 1 : 0.6f)))
                .row();
    }

    /** With all the height that is left. */
    void fill(Actor pane) {
        fill(panes, pane);
    }

    void fillUnderTheWords(Actor pane) {
        fill(words, pane);
    }

    private void fill(Table column, Actor pane) {
        if (wide) {
            column.add(pane).grow().minHeight(0).prefHeight(0).row();
        } else {
            show(pane, FILL_EMS);
        }
    }

    Table sideBySide(Actor left, Actor right) {
        Table pair = new Table();
        pair.defaults().grow().minSize(0).prefSize(0).space(theme.gap(6));
        pair.add(left, right);
        return pair;
    }
}
