package patternkeep.view.usercode;

import java.util.List;
import java.util.Optional;
import patternkeep.usercode.runtime.UserCodeException;
import patternkeep.view.art.InterruptedDrawing;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.ScreenStack;

/** Turns a failure of a user's class into a {@link UserCodeFailureScreen}, whichever screen called the class. */
public record UserCodeFailureCatcher(GameServices services) {
    public void run(Runnable work) {
        try {
            work.run();
        } catch (UserCodeException failure) {
            InterruptedDrawing.reset(services.batch());
            show(failure);
        }
    }

    private void show(UserCodeException failure) {
        ScreenStack screens = services.screens();
        if (screens.isEmpty()) {
            services.showTitle();
        }
        if (screens.top() instanceof UserCodeFailureScreen shown && !shown.hidesBackground()) {
            shown.hideBackground();
        } else if (screens.bottom() instanceof UserCodeHost host && !screens.blocksCodeReload()) {
            host.showFailure(failure);
        } else {
            var choices =
                    new UserCodeFailureScreen.Choices(List.of(), Optional.of("Back"), services::showTitle, () -> {});
            screens.open(new UserCodeFailureScreen(services, failure, choices));
        }
    }
}
