package patternkeep.view.art;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers the answers of a function, so that a name which is wanted on every frame is put together only once. */
public final class FunctionCache<K, V> {
    private final Map<K, V> results = new ConcurrentHashMap<>();
    private final Function<K, V> function;

    /** It forgets nothing, so the function must be asked only a few different things. */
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
