package patternkeep.view.art;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers the answers of a function, so that a name which is wanted on every frame is put together only once. */
public final class Memo<K, V> {
    private final Map<K, V> answers = new ConcurrentHashMap<>();
    private final Function<K, V> function;

    /** It forgets nothing, so the function must be asked only a few different things. */
    public Memo(Function<K, V> function) {
        this.function = function;
    }

    public static Memo<String, String> prefixing(String prefix) {
        return new Memo<>(name -> prefix + name);
    }

    public V of(K key) {
        V known = answers.get(key);
        return known != null ? known : answers.computeIfAbsent(key, function);
    }
}
