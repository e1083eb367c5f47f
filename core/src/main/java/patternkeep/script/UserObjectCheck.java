package patternkeep.script;

import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.SourceErrorLocator;
import patternkeep.rules.levels.LevelRunner;

/**
 * Checks now and then that a user's objects can still be saved. The game finds out on every tick, but a script takes
 * no snapshots, so a list that only grows would fill the memory.
 */
final class UserObjectCheck {
    private static final int MIN_INTERVAL = 32;

    private final LevelRunner runner;
    private final boolean hasUserCode = ParticipantRegistry.classLoader() instanceof SourceErrorLocator;
    private int sinceLastCheck;

    UserObjectCheck(LevelRunner runner) {
        this.runner = runner;
    }

    /** Call it after each tick and each statement. A larger world takes longer to check, so it is checked less often. */
    void afterWork() {
        if (hasUserCode
                && ++sinceLastCheck
                        > MIN_INTERVAL + runner.world().roster().all().size()) {
            checkNow();
        }
    }

    void checkNow() {
        sinceLastCheck = 0;
        if (hasUserCode) {
            runner.world().fingerprint();
        }
    }
}
