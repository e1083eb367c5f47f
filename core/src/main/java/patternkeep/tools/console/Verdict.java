package patternkeep.tools.console;

import java.util.function.Supplier;

/** Whether a claim holds, and the values that decided it. They are put into words only if somebody asks. */
record Verdict(boolean holds, Supplier<String> evidence) {}
