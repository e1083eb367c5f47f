package patternkeep.view.lens;

import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.input.InputAction;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.model.LensEventBrowser;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** The message that the lens shows while it has no event: that it is searching, what went wrong, or what to try. */
record EmptyLensPanel(LensWidgetFactory widgets, LensEventBrowser browser) {
    Table build(Consumer<InputAction> act) {
        GameServices services = widgets.services();
        UiTheme theme = services.theme();
        Table panel = theme.panel();
        panel.defaults().growX().space(theme.gap(12));
        if (browser.fault().isPresent()) {
            addMessage(
                    panel, "The lens could not run this again", browser.fault().get());
        } else if (browser.isListed()) {
            addMessage(
                    panel,
                    "Nothing has happened yet",
                    "The lens shows the real calls behind the last half minute. Close it, jump or fire or take a hit, and press "
                            + services.prompts().inputNameFor(InputAction.LENS) + " again.");
        } else {
            addMessage(panel, "Looking back…", "The last few seconds are being run again.");
        }
        HorizontalGroup buttons = new HorizontalGroup()
                .space(theme.gap(6))
                .wrapSpace(theme.gap(6))
                .wrap()
                .center()
                .rowAlign(Align.center);
        buttons.addActor(widgets.button("Break on a pattern…", InputAction.LENS_BREAK, act));
        buttons.addActor(widgets.button("Close", InputAction.LENS_CLOSE, act));
        panel.add(buttons);
        return panel;
    }

    private void addMessage(Table panel, String heading, String text) {
        UiTheme theme = widgets.services().theme();
        Fonts.Style style = theme.fits(32, 0) ? Fonts.Style.HEADING : Fonts.Style.BOLD;
        for (Label label : List.of(
                theme.paragraph(heading, style, Colours.GOLD), theme.paragraph(text, Fonts.Style.BODY, Colours.MIST))) {
            label.setAlignment(Align.center);
            panel.add(label).row();
        }
    }
}
