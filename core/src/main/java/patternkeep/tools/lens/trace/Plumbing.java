package patternkeep.tools.lens.trace;

import patternkeep.tools.lens.probe.Site;
import patternkeep.tools.lens.probe.Visit;
import patternkeep.tools.lens.values.Shape;

/** The one rule for what a folded trace leaves out. It names no class. */
public final class Plumbing {
    private Plumbing() {}

    public static boolean is(Visit call) {
        Object receiver = call.receiver();
        Site site = call.site();
        if (receiver == null || site.is(Site.Trait.HELPER) || site.is(Site.Trait.GETTER) || call.isBookkeeping()) {
            return true;
        }
        Shape shape = Shape.of(receiver.getClass());
        Visit caller = call.caller();
        // An object that calls itself is only tidying up, unless a subclass could be the one to answer.
        boolean toItself = caller != null && caller.receiver() == receiver;
        return shape.part().isEmpty() || (toItself && !shape.as(site.owner()).inherits(site.method()));
    }
}
