package patternkeep.view.lens;

import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.rules.commands.Action;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;
import patternkeep.view.ui.Theme;

/** What the lens says while it has no event to show: that it is looking, what went wrong, or what to try. */
record Blank(Kit kit, Study study) {
    Table built(Consumer<Action> act) {
        Shell shell = kit.shell();
        Theme theme = shell.theme();
        Table panel = theme.panel();
        panel.defaults().growX().space(theme.gap(12));
        if (study.fault().isPresent()) {
            say(panel, "The lens could not run this again", study.fault().get());
        } else if (study.isListed()) {
            say(
                    panel,
                    "Nothing has happened yet",
                    "The lens shows the real calls behind the last half minute. Close it, jump or fire or take a hit, and press "
                            + shell.prompts().of(Action.LENS) + " again.");
        } else {
            say(panel, "Looking back…", "The last few seconds are being run again.");
        }
        HorizontalGroup buttons = new HorizontalGroup()
                .space(theme.gap(6))
                .wrapSpace(theme.gap(6))
                .wrap()
                .center()
                .rowAlign(Align.center);
        buttons.addActor(kit.button("Break on a pattern…", Action.LENS_BREAK, act));
        buttons.addActor(kit.button("Close", Action.LENS_CLOSE, act));
        panel.add(buttons);
        return panel;
    }

    private void say(Table panel, String heading, String text) {
        Theme theme = kit.shell().theme();
        Fonts.Style style = theme.fits(32, 0) ? Fonts.Style.HEADING : Fonts.Style.BOLD;
        for (Label label :
                List.of(theme.paragraph(heading, style, Ink.GOLD), theme.paragraph(text, Fonts.Style.BODY, Ink.MIST))) {
            label.setAlignment(Align.center);
            panel.add(label).row();
        }
    }
}
