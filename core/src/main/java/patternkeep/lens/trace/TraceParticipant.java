package patternkeep.lens.trace;

import java.util.Optional;
import patternkeep.lens.reflect.PatternRole;

/**
 * An object in a trace, or a class whose static method ran.
 *
 * @param id the same in the folded trace and the full one
 * @param type the simple name of its class
 * @param role empty if its class has none
 */
public record TraceParticipant(int id, String label, String type, Optional<PatternRole> role) {}
