package patternkeep.school.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;
import java.util.function.Consumer;
import patternkeep.rules.Role;

/** A post whose failure does not silence the posts after it. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
record CarefulPost(String name, Urgency least, Runnable duty, Consumer<String> log, Relay next) implements Relay {
    @Override
    public void report(Urgency news) {
        try {
            if (news.isAtLeast(least)) {
                duty.run();
            }
        } catch (IllegalStateException fault) {
            log.accept("Noted for repair: " + fault.getMessage());
        }
        // Outside the try: a later link's fault is not ours to hide.
        next.report(news);
    }
}
