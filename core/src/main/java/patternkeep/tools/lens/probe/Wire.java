package patternkeep.tools.lens.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Carries the probes' reports from one copy of the rules to whoever is listening, and keeps the call stack. */
public final class Wire {
    private final List<Site> sites = new ArrayList<>();
    private @Nullable Listener listener;
    private @Nullable Visit top;
    /** How many calls deep the run is in something that is not the game: a static initialiser, or a listener. */
    private int aside;

    Wire() {}

    Site register(IntFunction<Site> survey) {
        Site site = survey.apply(sites.size());
        sites.add(site);
        return site;
    }

    void listen(Listener hearing, Runnable work) {
        listener = hearing;
        try {
            work.run();
        } finally {
            listener = null;
            top = null;
            aside = 0;
        }
    }

    public void enter(int id, @Nullable Object receiver, Object[] arguments) {
        if (listener == null) {
            return;
        }
        Site site = sites.get(id);
        if (aside++ == 0 && !site.is(Site.Trait.INITIALISER)) {
            top = new Visit(site, receiver, arguments, top);
            listener.entered(top);
            aside--;
        }
    }

    public void exit(@Nullable Object result, @Nullable Throwable fault) {
        if (fault instanceof Enough) {
            listener = null;
        } else if (aside > 0) {
            aside--;
        } else if (listener != null && top != null) {
            aside++;
            if (fault == null) {
                listener.returned(top, result);
            } else {
                listener.threw(top, fault);
            }
            top = top.caller();
            aside--;
        }
    }

    public void line(int point) {
        if (listener != null && aside == 0 && top != null) {
            aside++;
            listener.reached(top, top.site().points().get(point));
            aside--;
        }
    }

    public void store(int slot, @Nullable Object value) {
        if (listener != null && aside == 0 && top != null) {
            listener.stored(top, slot, value);
        }
    }
}
