package patternkeep.view.ui;

import com.badlogic.gdx.scenes.scene2d.ui.HorizontalGroup;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import patternkeep.input.InputAction;

/** A row of hints such as "Esc Back". Each shows the input that is currently bound to its action. */
public final class KeyHintBar extends HorizontalGroup {
    private final GameServices services;

    public KeyHintBar(GameServices services) {
        this.services = services;
        UiTheme theme = services.theme();
        space(theme.em(0.9f))
                .wrapSpace(theme.gap(4))
                .wrap()
                .rowAlign(Align.center)
                .center();
    }

    public KeyHintBar with(String meaning, InputAction... actions) {
        UiTheme theme = services.theme();
        Table hint = new Table();
        for (InputAction action : actions) {
            hint.add(services.keyCap(action)).padRight(theme.em(0.25f));
        }
        hint.add(theme.caption(meaning));
        addActor(hint);
        return this;
    }
}
