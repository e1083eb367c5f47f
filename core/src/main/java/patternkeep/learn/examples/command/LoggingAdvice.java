package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Role;

/** Logs the start and the end of every call to an object, through a dynamic proxy. It works for any interface. */
@Role(pattern = COMMAND, as = "advice")
record LoggingAdvice(Object target, Consumer<String> log) implements InvocationHandler {
    static <T> T around(Class<T> type, T target, Consumer<String> log) {
        Class<?>[] types = {type};
        LoggingAdvice advice = new LoggingAdvice(target, log);
        ClassLoader loader = type.getClassLoader();
        return type.cast(Proxy.newProxyInstance(loader, types, advice));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] args) throws Throwable {
        log.accept("Before " + method.getName());
        try {
            return method.invoke(target, args);
        } catch (InvocationTargetException wrapper) {
            // The caller must get the target's own exception.
            throw wrapper.getTargetException();
        } finally {
            log.accept("After " + method.getName());
        }
    }
}
