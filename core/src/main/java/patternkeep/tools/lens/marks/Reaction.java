package patternkeep.tools.lens.marks;

import java.util.Optional;
import patternkeep.rules.DesignPattern;
import patternkeep.tools.lens.probe.Site;
import patternkeep.tools.lens.probe.Visit;
import patternkeep.tools.lens.values.Part;
import patternkeep.tools.lens.values.Shape;

/**
 * What the scanner does about calls to one method. It is worked out once, since most calls come on every tick.
 *
 * @param pattern the pattern that the call brings into a happening. An object merely asked for something brings none:
 *     every pattern here works through a call whose receiver the caller cannot name
 */
record Reaction(
        String topic, Optional<Narrator> narrator, Optional<DesignPattern> pattern, Effect effect, boolean onWorld) {
    static final Reaction NONE = new Reaction("", Optional.empty(), Optional.empty(), Effect.NONE, false);

    enum Effect {
        NONE,
        /** The call is a step. */
        STEP,
        /** The call builds or copies a world, with the same methods that change one. Nothing in it happened. */
        BUILDING
    }

    static Reaction to(Visit call) {
        Site site = call.site();
        Object receiver = call.receiver();
        if (receiver == null || !site.notable()) {
            return NONE;
        }
        Shape owner = Shape.of(receiver.getClass()).as(site.owner());
        String topic = owner.name() + "." + site.method();
        Effect effect = switch (topic) {
            case "Course.advance" -> Effect.STEP;
            case "World.spawn", "World.save", "Course.resume" -> Effect.BUILDING;
            default -> Effect.NONE;
        };
        boolean counts = owner.inherits(site.method()) || Narrators.isStranger(owner, site);
        Optional<DesignPattern> pattern = owner.part().filter(part -> counts).map(Part::pattern);
        return new Reaction(
                topic, Narrators.of(owner, site), pattern, effect, owner.name().equals("World"));
    }
}
