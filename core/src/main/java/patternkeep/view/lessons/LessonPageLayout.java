package patternkeep.view.lessons;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import patternkeep.input.InputAction;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.view.art.Colours;
import patternkeep.view.input.ButtonPrompts;
import patternkeep.view.lens.panes.LensPane;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lens.panes.SequenceDiagramPane;
import patternkeep.view.lessons.widgets.LessonTextScroller;
import patternkeep.view.lessons.widgets.StyledTextWidget;
import patternkeep.view.ui.FocusNavigator;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/**
 * Lays out a lesson page: text and buttons on the left, panes on the right. A small window gets one scrolling column
 * instead. There the text can take the focus, so that keys can scroll to it.
 */
final class LessonPageLayout {
    private static final float TEXT_COLUMN_SHARE = 0.35f;
    /** Longer lines are hard to read. */
    private static final float ONE_COLUMN_EMS = 48;
    /** The height of a filling pane in the one-column layout, which has no spare height. */
    private static final float FILL_EMS = 16;

    private final GameServices services;
    private final FocusNavigator focus;
    private final LessonTextScroller scroller;
    private final UiTheme theme;
    private final LensWidgetFactory widgets;
    private final Table textColumn = new Table();
    private final Table panes;
    private final boolean wide;
    private final Map<FocusableWidget, LensPane> scrollable = new HashMap<>();
    private int textCount;
    private boolean oneColumn;

    LessonPageLayout(GameServices services, FocusNavigator focus, LessonTextScroller scroller) {
        this.scroller = scroller;
        scroller.beginBuild(textColumn);
        this.services = services;
        this.focus = focus;
        theme = services.theme();
        widgets = new LensWidgetFactory(services);
        wide = theme.isWide();
        panes = wide ? new Table() : textColumn;
        textColumn.top().pad(0, theme.gap(4), 0, theme.gap(4));
        textColumn.defaults().growX().minWidth(0).prefWidth(0).space(theme.gap(8));
        panes.defaults().growX().minWidth(0).prefWidth(0).space(theme.gap(wide ? 6 : 8));
    }

    boolean isWide() {
        return wide;
    }

    /** Gives the text the place of the panes too. Call it before anything is added. */
    void useOneColumn() {
        oneColumn = true;
        if (wide) {
            textColumn
                    .pad(theme.gap(10), theme.gap(20), theme.gap(10), theme.gap(20))
                    .setBackground(theme.background(Colours.DUSK));
        }
    }

    boolean hasPaneColumn() {
        return wide && !oneColumn;
    }

    /** Leaves space for a scroll bar. */
    float textColumnWidth() {
        if (wide && oneColumn) {
            return theme.clampedWidth(ONE_COLUMN_EMS);
        }
        return Gdx.graphics.getWidth() * (wide ? TEXT_COLUMN_SHARE : 1) - theme.gap(16);
    }

    /** The width of the text column, inside its margins. */
    float textWidth() {
        return textColumnWidth() - textColumn.getPadX();
    }

    float paneWidth() {
        return wide ? Gdx.graphics.getWidth() - textColumnWidth() - theme.gap(40) : textColumnWidth() - theme.gap(20);
    }

    /** The height that the panes share, between the header and the footer. */
    float heightEms() {
        return (float) Gdx.graphics.getHeight() / theme.em(1) - 7.4f;
    }

    Table textColumn() {
        return textColumn;
    }

    /** In the one-column layout, this is the text column. */
    Table panes() {
        return panes;
    }

    void addText(LessonText text) {
        scroller.onTextAdded(text);
        if (!wide) {
            text.blocks().forEach(block -> addParagraph(new LessonText(List.of(block)), new Table(), 0));
        } else if (!text.isEmpty()) {
            addParagraph(text, new Table(), 0);
        }
    }

    boolean showsEndOfText() {
        return scroller.showsEndOfText();
    }

    /** Adds text in a coloured frame, such as a result that has just appeared. */
    void addCallout(LessonText text, Color colour) {
        if (!text.isEmpty()) {
            Table frame = new Table().pad(theme.gap(7), theme.gap(10), theme.gap(7), theme.gap(10));
            frame.setBackground(theme.background(Colours.DUSK, colour, 1));
            addParagraph(text, frame, frame.getPadX());
            scroller.onCalloutAdded(text, frame);
        }
    }

    private void addParagraph(LessonText text, Table frame, float padding) {
        float room = textWidth() - theme.gap(wide ? 12 : 36) - padding;
        frame.add(new StyledTextWidget(services, text, room)).left().expandX();
        if (wide) {
            textColumn.add(frame).row();
        } else {
            FocusableWidget holder = new FocusableWidget(theme, "text " + ++textCount);
            holder.pad(theme.gap(4), theme.gap(10), theme.gap(4), theme.gap(10))
                    .add(frame)
                    .growX();
            textColumn.add(focus.add(holder)).row();
        }
    }

    /** Adds the buttons in one row. */
    void addButtons(FocusableWidget... buttons) {
        Table row = new Table();
        row.defaults().grow().uniformX().minWidth(0).prefWidth(0).space(theme.gap(6));
        row.add(buttons);
        focus.addRow(List.of(buttons));
        textColumn.add(row).row();
    }

    /** Gives the pane a frame and a title. The left and right keys scroll it while it has the focus. */
    FocusableWidget framed(String title, LensPane pane) {
        FocusableWidget frame = new FocusableWidget(theme, "pane " + title)
                .onAdjust(rows -> pane.scroll(2 * rows))
                .focusableWhile(() -> !wide || pane.hasHiddenRows() || pane instanceof SequenceDiagramPane);
        Table bar = widgets.titleBar();
        LensWidgetFactory.addLine(bar, theme.label(title, Fonts.Style.SMALL, Colours.CHALK));
        if (pane instanceof SequenceDiagramPane diagram) {
            frame.onAccept(diagram::explainRoles);
            bar.add(theme.liveLabel(() -> rolesHint(frame), Fonts.Style.SMALL, Colours.GOLD));
        }
        bar.add(theme.liveLabel(() -> scrollHint(frame, pane), Fonts.Style.SMALL, Colours.GOLD));
        Table inner = widgets.framed(bar, pane);
        inner.pad(0).setBackground(theme.background(Colours.DUSK));
        frame.pad(theme.gap(3)).add(inner).grow().minSize(0).prefSize(0);
        if (wide) {
            scrollable.put(frame, pane);
        }
        return focus.addKeyboardOnly(frame);
    }

    /** Scrolls the pane that is under the mouse. Returns false if there is none. */
    boolean scrollUnderTheMouse(int notches) {
        for (Map.Entry<FocusableWidget, LensPane> each : scrollable.entrySet()) {
            Vector2 at = each.getKey().screenToLocalCoordinates(new Vector2(Gdx.input.getX(), Gdx.input.getY()));
            if (each.getKey().hit(at.x, at.y, false) != null) {
                each.getValue().scroll(2 * notches);
                return true;
            }
        }
        return false;
    }

    private String rolesHint(FocusableWidget frame) {
        return focus.current().filter(frame::equals).isEmpty()
                ? ""
                : services.prompts().inputNameFor(InputAction.MENU_ACCEPT) + " explains the roles";
    }

    private String scrollHint(FocusableWidget frame, LensPane pane) {
        if (!pane.hasHiddenRows()) {
            return "";
        }
        if (focus.current().filter(frame::equals).isEmpty()) {
            return "↕ more";
        }
        ButtonPrompts prompts = services.prompts();
        return prompts.inputNameFor(InputAction.MENU_LEFT) + " " + prompts.inputNameFor(InputAction.MENU_RIGHT)
                + " scroll";
    }

    /** Adds a pane with this height, in ems. */
    void addPane(Actor pane, float ems) {
        panes.add(pane)
                .height(Math.min(theme.em(ems), Gdx.graphics.getHeight() * (wide ? 1 : 0.6f)))
                .row();
    }

    /** Adds a pane that takes all the remaining height. */
    void addFillingPane(Actor pane) {
        addFillingPane(panes, pane);
    }

    void addPaneUnderText(Actor pane) {
        addFillingPane(textColumn, pane);
    }

    private void addFillingPane(Table column, Actor pane) {
        if (wide) {
            column.add(pane).grow().minHeight(0).prefHeight(0).row();
        } else {
            addPane(pane, FILL_EMS);
        }
    }

    Table sideBySide(Actor left, Actor right) {
        Table pair = widgets.paneGrid(6);
        pair.add(left, right);
        return pair;
    }
}
