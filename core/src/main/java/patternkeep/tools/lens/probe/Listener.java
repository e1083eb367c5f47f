package patternkeep.tools.lens.probe;

import org.jspecify.annotations.Nullable;

/** Hears what the probed rules do. Nothing that a listener causes is reported back to it. */
public interface Listener {
    void entered(Visit call);

    /** The result of a void method is null. */
    void returned(Visit call, @Nullable Object result);

    void threw(Visit call, Throwable fault);

    default void reached(Visit call, Site.Point point) {}

    default void stored(Visit call, int slot, @Nullable Object value) {}
}
