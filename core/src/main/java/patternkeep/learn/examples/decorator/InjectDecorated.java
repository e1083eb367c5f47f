package patternkeep.learn.examples.decorator;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import patternkeep.rules.damage.Damageable;

/** Asks {@link FieldInjector} to set this field. */
// Without RUNTIME, reflection cannot see the annotation.
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@interface InjectDecorated {
    /** The decorators, from the inside to the outside. Each needs a constructor that takes a {@link Damageable}. */
    Class<? extends Damageable>[] value();
}
