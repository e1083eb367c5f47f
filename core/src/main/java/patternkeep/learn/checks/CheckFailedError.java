package patternkeep.learn.checks;

import patternkeep.usercode.runtime.PassesThroughUserCode;

/** Ends a check that found a wrong result. */
final class CheckFailedError extends Error implements PassesThroughUserCode {
    private static final long serialVersionUID = 1;

    CheckFailedError(String message) {
        super(message, null, false, false);
    }
}
