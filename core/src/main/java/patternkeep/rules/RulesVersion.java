package patternkeep.rules;

/** The version of the rules. A recording stores it, to tell whether its commands still give the same world. */
public final class RulesVersion {
    private RulesVersion() {}

    /**
     * Raise it whenever the same commands would give a different world. It is a method, because the compiler would copy
     * a constant into its callers.
     */
    public static int current() {
        return 1;
    }
}
