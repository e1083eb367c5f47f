package patternkeep.learn.checks;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method as one check of an exercise. The method takes a {@link Checker}, and the check passes if it returns.
 * It runs several times with different seeds, each time on a new object of its class.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Check {
    /** The name that the learner sees. Write it as a rule, in one string: "A large hit is cut to 10". */
    String value();

    /** What the learner's code must have so that this file compiles, such as "an interface Discount". */
    String needs() default "";
}
