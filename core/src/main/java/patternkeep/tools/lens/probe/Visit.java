package patternkeep.tools.lens.probe;

import org.jspecify.annotations.Nullable;

/** A call that is running now in the probed rules. It holds live objects, so nothing may keep it. */
public final class Visit {
    private final Site site;
    private final @Nullable Object receiver;
    private final Object[] arguments;
    private final @Nullable Visit caller;
    private final boolean bookkeeping;

    Visit(Site site, @Nullable Object receiver, Object[] arguments, @Nullable Visit caller) {
        this.site = site;
        this.receiver = receiver;
        this.arguments = arguments;
        this.caller = caller;
        this.bookkeeping = site.is(Site.Trait.BOOKKEEPING) || (caller != null && caller.bookkeeping);
    }

    public Site site() {
        return site;
    }

    /** Null in a static method. */
    public @Nullable Object receiver() {
        return receiver;
    }

    public @Nullable Object argument(int index) {
        return arguments[index];
    }

    /** The nearest probed call below this one on the stack. */
    public @Nullable Visit caller() {
        return caller;
    }

    /** Whether it is part of reading or writing a snapshot. */
    public boolean isBookkeeping() {
        return bookkeeping;
    }
}
