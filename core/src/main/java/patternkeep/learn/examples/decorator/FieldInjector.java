package patternkeep.learn.examples.decorator;

import java.lang.reflect.Field;
import patternkeep.rules.damage.Damageable;

/** Sets each field that has {@link InjectDecorated} to the health, wrapped in the decorators that it lists. */
record FieldInjector(Damageable health) {
    void inject(Object target) throws ReflectiveOperationException {
        for (Field field : target.getClass().getDeclaredFields()) {
            InjectDecorated mark = field.getAnnotation(InjectDecorated.class);
            if (mark != null) {
                field.setAccessible(true);
                field.set(target, wrap(mark.value()));
            }
        }
    }

    private Damageable wrap(Class<? extends Damageable>[] decorators) throws ReflectiveOperationException {
        Damageable wrapped = health;
        for (Class<? extends Damageable> type : decorators) {
            wrapped = type.getDeclaredConstructor(Damageable.class).newInstance(wrapped);
        }
        return wrapped;
    }
}
