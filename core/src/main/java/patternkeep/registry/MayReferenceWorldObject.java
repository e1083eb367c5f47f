package patternkeep.registry;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a family whose participants may keep an object of the world in a field. The game links it in again on restore. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface MayReferenceWorldObject {
    Class<?> value();
}
