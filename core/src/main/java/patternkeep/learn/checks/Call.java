package patternkeep.learn.checks;

import org.jspecify.annotations.Nullable;

/**
 * One call to a method of the learner's classes, the given classes or the checks.
 *
 * @param caller the object of the nearest such call around this one. Null if there is none, or if it has no object
 * @param receiver the object whose method ran. Null for a static method and for a lambda
 * @param className the simple name of the class in which the method is written
 * @param method its name. A constructor is "new", and a lambda is "lambda"
 * @param depth how many of the listed calls are around this one
 */
public record Call(@Nullable Object caller, @Nullable Object receiver, String className, String method, int depth) {}
