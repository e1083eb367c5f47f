package patternkeep.script.expressions;

import java.util.function.Supplier;

/**
 * Whether a condition is true.
 *
 * @param explanation the values that decided it, such as {@code 79 == 64}. The text is built only when it is needed.
 */
public record ConditionResult(boolean holds, Supplier<String> explanation) {}
