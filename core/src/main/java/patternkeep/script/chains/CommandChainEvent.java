package patternkeep.script.chains;

import java.util.Optional;

/** A moment in the life of a chain. Only the two stages of a command name one. */
public record CommandChainEvent<T>(Stage stage, CommandChain<T> chain, Optional<T> command) {
    /** A chain that begins has exactly one of three endings. */
    public enum Stage {
        CHAIN_BEGIN,
        COMMAND_BEGIN,
        COMMAND_END,
        CHAIN_END,
        /** A condition did not hold. */
        CHAIN_BROKEN,
        /** A command failed. */
        CHAIN_THROWN
    }
}
