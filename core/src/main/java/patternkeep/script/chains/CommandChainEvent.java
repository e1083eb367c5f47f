package patternkeep.script.chains;

import java.util.Optional;

/**
 * Reports the progress of a chain.
 *
 * @param command present only for {@code COMMAND_BEGIN} and {@code COMMAND_END}
 */
public record CommandChainEvent<T>(Stage stage, GuardedCommandSequence<T> chain, Optional<T> command) {
    /** A chain ends with exactly one of {@code CHAIN_END}, {@code CHAIN_BROKEN} and {@code CHAIN_THROWN}. */
    public enum Stage {
        CHAIN_BEGIN,
        COMMAND_BEGIN,
        COMMAND_END,
        CHAIN_END,
        /** A condition was false. */
        CHAIN_BROKEN,
        /** A command failed. */
        CHAIN_THROWN
    }
}
