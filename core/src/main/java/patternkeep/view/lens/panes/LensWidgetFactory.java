package patternkeep.view.lens.panes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Cell;
import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import com.badlogic.gdx.scenes.scene2d.utils.TextureRegionDrawable;
import com.badlogic.gdx.utils.Align;
import com.badlogic.gdx.utils.Scaling;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.input.InputAction;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** Creates the small widgets that the screens of the lens and the lessons share. */
public record LensWidgetFactory(GameServices services, UiTheme theme) {
    public LensWidgetFactory(GameServices services) {
        this(services, services.theme());
    }

    /** A button for the mouse. It shows the input that is bound to its action. */
    public FocusableWidget button(String meaning, InputAction action, Consumer<InputAction> onClick) {

        FocusableWidget button = new FocusableWidget(theme, action.id())
                .onAccept(() -> onClick.accept(action))
                .clickable();
        button.pad(theme.gap(3), theme.gap(3), theme.gap(3), theme.gap(7));
        button.add(services.keyCap(action)).padRight(theme.gap(5));
        button.add(theme.label(meaning, Fonts.Style.SMALL, Colours.CHALK));
        return button;
    }

    /** A {@link #button} without a frame, for a pane's title. */
    public FocusableWidget link(String meaning, InputAction action, Consumer<InputAction> onClick) {
        FocusableWidget link = button(meaning, action, onClick);
        link.setBackground((Drawable) null);
        link.pad(0);
        return link;
    }

    public Image icon(PatternStyle style, int times) {
        return new Image(theme.picture(style.icon(), times), Scaling.none);
    }

    /** A pattern's icon and some words in its colour. */
    public Table badge(PatternStyle style, String words) {

        Table badge = new Table();
        badge.add(icon(style, PanePainter.iconScale(theme))).padRight(theme.gap(4));
        badge.add(theme.label(words, Fonts.Style.SMALL, style.colour()));
        return badge;
    }

    /** Adds a one-line label, which ends in an ellipsis if it is too long. */
    public static Cell<Label> addLine(Table row, Label label) {
        label.setEllipsis("…");
        return row.add(label).minWidth(0).prefWidth(0).growX();
    }

    public void addLine(Table row, String text, Fonts.Style style, Color colour) {
        addLine(row, theme.label(text, style, colour));
    }

    public Label centredParagraph(String text, Fonts.Style style, Color colour) {
        Label label = theme.paragraph(text, style, colour);
        label.setAlignment(Align.center);
        return label;
    }

    /** A centred row that continues on the next line if it is too wide. */
    public HorizontalGroup buttonRow(float gap, float lineGap) {
        return new HorizontalGroup()
                .space(theme.gap(gap))
                .wrapSpace(theme.gap(lineGap))
                .wrap()
                .center()
                .rowAlign(Align.center);
    }

    /** A table whose cells share its space, whatever their contents would like. */
    public Table paneGrid(float gap) {
        Table grid = new Table();
        grid.defaults().space(theme.gap(gap)).grow().minSize(0).prefSize(0);
        return grid;
    }

    public Table titleBar() {

        Table bar = new Table().pad(theme.gap(2), theme.gap(7), theme.gap(2), theme.gap(7));
        bar.setBackground(theme.background(Colours.SHADOW, Colours.SHADOW, 1));
        bar.defaults().minHeight(theme.em(1.15f)).spaceLeft(theme.gap(10));
        return bar;
    }

    public Table framed(Table titleBar, LensPane pane) {

        Table frame = new Table().pad(theme.gap(2));
        setFocused(frame, false);
        frame.add(titleBar).minWidth(0).prefWidth(0).growX().row();
        frame.add(pane).grow();
        return frame;
    }

    /** The pane that has the focus has a thick, bright frame. */
    public void setFocused(Table frame, boolean focused) {
        frame.setBackground(theme.background(Colours.DUSK, focused ? Colours.GOLD : Colours.SLATE, focused ? 2 : 1));
    }

    /** Gives a screen an opaque background and a margin. */
    public void coverGame(Table root) {

        root.setBackground(new TextureRegionDrawable(services.sprites().firstFrame("pixel")).tint(Colours.NIGHT));
        root.pad(theme.gap(8)).defaults().space(theme.gap(6));
    }

    /** Wrapped text knows its height only once it has been given a width. */
    public static void layOutWrappedText(Table root, Table... wrapping) {
        root.validate();
        List.of(wrapping).forEach(Table::invalidateHierarchy);
    }
}
