package patternkeep.view.exercises.panes;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.UiTheme;

/** Creates the tabs that choose a file or a pane. */
public final class TabButton {
    private TabButton() {}

    /** The chosen tab has a thicker frame as well as a brighter one. */
    public static FocusableWidget of(UiTheme theme, Label label, boolean chosen, Runnable onClick) {
        FocusableWidget tab =
                new FocusableWidget(theme, "tab").onAccept(onClick).clickable();
        tab.pad(theme.gap(3), theme.gap(9), theme.gap(3), theme.gap(9)).add(label);
        if (chosen) {
            tab.setBackground(theme.background(Colours.SLATE, Colours.CHALK, 2));
        }
        return tab;
    }

    public static FocusableWidget of(UiTheme theme, String text, boolean chosen, Runnable onClick) {
        return of(theme, theme.label(text, Fonts.Style.SMALL, chosen ? Colours.CHALK : Colours.MIST), chosen, onClick);
    }
}
