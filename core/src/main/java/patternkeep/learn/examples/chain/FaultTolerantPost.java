package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.function.Consumer;
import patternkeep.rules.Role;

/** A post whose failure does not silence the posts after it. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
record FaultTolerantPost(String name, NewsUrgency minUrgency, Runnable action, Consumer<String> log, NewsHandler next)
        implements NewsHandler {
    @Override
    public void report(NewsUrgency news) {
        try {
            if (news.isAtLeast(minUrgency)) {
                action.run();
            }
        } catch (IllegalStateException fault) {
            log.accept("Noted for repair: " + fault.getMessage());
        }
        // Outside the try: a later link's fault is not ours to hide.
        next.report(news);
    }
}
