package patternkeep.learn.examples.decorator;

import static patternkeep.rules.DesignPattern.DECORATOR;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Role;
import patternkeep.rules.damage.Damageable;

/** Names its decorators in an annotation. No code in this class sets the field. */
@Role(pattern = DECORATOR, as = "client")
final class AnnotatedTrap {
    @InjectDecorated({ArmourDecorator.class, HalfDamageDecorator.class})
    @Nullable
    Damageable victim;

    void spring(int damage) {
        Objects.requireNonNull(victim, "the field has not been injected").absorb(damage);
    }
}
