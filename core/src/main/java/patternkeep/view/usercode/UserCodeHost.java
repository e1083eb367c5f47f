package patternkeep.view.usercode;

import java.util.List;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.runtime.UserCodeException;

/** A screen whose world may hold objects of the user's classes. Only the bottom screen is asked. */
public interface UserCodeHost {
    /** Installs the code, and gives the world objects of the new classes. Returns what the user should be told. */
    List<String> replaceCode(CompiledUserCode next);

    /** Called after {@link #replaceCode}. It asks the new classes for their labels, so it may fail like any drawing. */
    void showReplacedWorld();

    /** Makes the world valid again, and opens a {@link UserCodeFailureScreen}. */
    void showFailure(UserCodeException failure);
}
