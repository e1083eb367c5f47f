package patternkeep.rules;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names the part that a class plays in a pattern. It changes nothing about how the class runs. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Role {
    /** The pattern in which the class plays a part. */
    DesignPattern pattern();

    /** The name of the part, such as "handler" or "concrete strategy". */
    String as();
}
