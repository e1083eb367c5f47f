package patternkeep.lens.trace;

import java.util.Optional;
import patternkeep.lens.reflect.PatternRole;

/**
 * An object in a trace, or a class whose static method ran.
 *
 * @param id the same throughout a trace, folded or not
 * @param type the simple name of its class
 * @param role empty for plumbing
 */
public record TraceParticipant(int id, String label, String type, Optional<PatternRole> role) {}
