package patternkeep.script.expressions;

import java.util.function.Supplier;

/** Whether a claim holds, and the values that decided it. They are put into words only if somebody asks. */
public record ConditionResult(boolean holds, Supplier<String> explanation) {}
