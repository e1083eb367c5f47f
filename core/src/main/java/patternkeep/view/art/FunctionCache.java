package patternkeep.view.art;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Caches the results of a function, so that a name that every frame needs is built only once. */
public final class FunctionCache<K, V> {
    private final Map<K, V> results = new ConcurrentHashMap<>();
    private final Function<K, V> function;

    /** No result is ever removed, so use it only for a small set of keys. */
    public FunctionCache(Function<K, V> function) {
        this.function = function;
    }

    public static FunctionCache<String, String> prefixing(String prefix) {
        return new FunctionCache<>(name -> prefix + name);
    }

    public V of(K key) {
        V known = results.get(key);
        return known != null ? known : results.computeIfAbsent(key, function);
    }
}
