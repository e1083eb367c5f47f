package patternkeep.view.lens.panes;

import com.badlogic.gdx.scenes.scene2d.ui.Cell;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import com.badlogic.gdx.scenes.scene2d.utils.TextureRegionDrawable;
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
public record LensWidgetFactory(GameServices services) {
    /** A button for the mouse. It shows the input that is bound to its action. */
    public FocusableWidget button(String meaning, InputAction action, Consumer<InputAction> onClick) {
        UiTheme theme = services.theme();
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

    public Image icon(PatternStyle patternStyle, int times) {
        return new Image(services.theme().picture(patternStyle.icon(), times), Scaling.none);
    }

    /** A pattern's icon and some words in its colour. */
    public Table badge(PatternStyle patternStyle, String words) {
        UiTheme theme = services.theme();
        Table badge = new Table();
        badge.add(icon(patternStyle, PanePainter.iconScale(theme))).padRight(theme.gap(4));
        badge.add(theme.label(words, Fonts.Style.SMALL, patternStyle.colour()));
        return badge;
    }

    /** Adds a one-line label, which ends in an ellipsis if it is too long. */
    public static Cell<Label> addLine(Table row, Label label) {
        label.setEllipsis("…");
        return row.add(label).minWidth(0).prefWidth(0).growX();
    }

    public Table titleBar() {
        UiTheme theme = services.theme();
        Table bar = new Table().pad(theme.gap(2), theme.gap(7), theme.gap(2), theme.gap(7));
        bar.setBackground(theme.background(Colours.SHADOW, Colours.SHADOW, 1));
        bar.defaults().minHeight(theme.em(1.15f)).spaceLeft(theme.gap(10));
        return bar;
    }

    public Table framed(Table titleBar, LensPane pane) {
        UiTheme theme = services.theme();
        Table frame = new Table().pad(theme.gap(2));
        setFocused(frame, false);
        frame.add(titleBar).minWidth(0).prefWidth(0).growX().row();
        frame.add(pane).grow();
        return frame;
    }

    /** The pane that has the focus has a thick, bright frame. */
    public void setFocused(Table frame, boolean focused) {
        frame.setBackground(
                services.theme().background(Colours.DUSK, focused ? Colours.GOLD : Colours.SLATE, focused ? 2 : 1));
    }

    /** Gives a screen an opaque background and a margin. */
    public void coverGame(Table root) {
        UiTheme theme = services.theme();

        root.setBackground(new TextureRegionDrawable(services.sprites().firstFrame("pixel")).tint(Colours.NIGHT));
        root.pad(theme.gap(8)).defaults().space(theme.gap(6));
    }

    /** Wrapped text knows its height only once it has been given a width. */
    public static void layOutWrappedText(Table root, Table... wrapping) {
        root.validate();
        List.of(wrapping).forEach(Table::invalidateHierarchy);
    }
}
