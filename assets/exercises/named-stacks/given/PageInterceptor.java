import java.util.function.Supplier;

/** A handler that runs before a web page. */
public interface PageInterceptor {
    /** Calling rest.get() runs the later handlers, and then the page. */
    String intercept(String user, Supplier<String> rest);
}
