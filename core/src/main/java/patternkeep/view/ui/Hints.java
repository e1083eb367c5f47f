package patternkeep.view.ui;

import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import patternkeep.rules.commands.Action;
import patternkeep.view.art.Ink;

/** A line of prompts, each showing the input that is bound to its action right now. */
public final class Hints extends HorizontalGroup {
    private final Shell shell;

    public Hints(Shell shell) {
        this.shell = shell;
        space(shell.theme().em(0.9f))
                .wrapSpace(shell.theme().gap(4))
                .wrap()
                .rowAlign(Align.center)
                .center();
    }

    public Hints with(String meaning, Action... actions) {
        Theme theme = shell.theme();
        Table hint = new Table();
        for (Action action : actions) {
            hint.add(shell.keyCap(action)).padRight(theme.em(0.25f));
        }
        hint.add(theme.label(meaning, Fonts.Style.SMALL, Ink.MIST));
        addActor(hint);
        return this;
    }
}
