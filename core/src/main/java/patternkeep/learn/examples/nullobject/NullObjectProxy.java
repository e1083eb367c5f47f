package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Role;

/** Makes a null object for any interface. Each method does nothing, and returns zero, false or an empty value. */
@Role(pattern = NULL_OBJECT, as = "null object")
final class NullObjectProxy implements InvocationHandler {
    private static final Map<Class<?>, Object> EMPTY_VALUES = Map.of(
            String.class, "",
            Optional.class, Optional.empty(),
            List.class, List.of(),
            Set.class, Set.of(),
            Map.class, Map.of());

    static <T> T of(Class<T> type) {
        Class<?>[] types = {type};
        NullObjectProxy handler = new NullObjectProxy();
        ClassLoader loader = type.getClassLoader();
        return type.cast(Proxy.newProxyInstance(loader, types, handler));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] args) {
        // Like any object, a null object is equal to itself.
        if (isEquals(method) && args != null) {
            return proxy == args[0];
        }
        Class<?> type = method.getReturnType();
        return type == void.class ? null : emptyValue(type);
    }

    private static boolean isEquals(Method method) {
        return method.getDeclaringClass() == Object.class && method.getName().equals("equals");
    }

    private static Object emptyValue(Class<?> type) {
        Object known = EMPTY_VALUES.get(type);
        if (known != null) {
            return known;
        }
        if (type.isPrimitive()) {
            // A new array holds the zero of its type.
            return Array.get(Array.newInstance(type, 1), 0);
        }
        if (type.isInterface()) {
            return of(type);
        }
        throw new UnsupportedOperationException("there is no empty value for " + type.getSimpleName());
    }
}
