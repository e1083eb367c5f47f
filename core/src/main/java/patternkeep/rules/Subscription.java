package patternkeep.rules;

/** The handle that ends a modifier or an observer. Closing it twice does no harm. */
public interface Subscription extends AutoCloseable {
    @Override
    void close();
}
