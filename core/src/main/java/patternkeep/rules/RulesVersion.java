package patternkeep.rules;

/** Names the rules that a recording was made under. */
public final class RulesVersion {
    private RulesVersion() {}

    /**
     * Raise it whenever the same commands would give another world, or the layout of a snapshot changes. A method,
     * because a constant would be copied into its callers.
     */
    public static int current() {
        return 1;
    }
}
