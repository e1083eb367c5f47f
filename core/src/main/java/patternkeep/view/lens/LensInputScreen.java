package patternkeep.view.lens;

import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.Screen;

/** A screen that is used with the lens's keys. Whatever the bindings are, some key closes it. */
public abstract class LensInputScreen extends Screen {
    protected LensInputScreen(GameServices services, String name) {
        super(services, name);
    }

    @Override
    protected InputContext inputContext() {
        return InputContext.LENS;
    }

    @Override
    protected boolean onPress(KeyOrButton input) {
        boolean closes = LensCloseInputs.closes(input, services.bindings());
        if (closes) {
            goBack();
        }
        return closes;
    }
}
