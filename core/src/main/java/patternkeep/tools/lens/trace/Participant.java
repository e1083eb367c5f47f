package patternkeep.tools.lens.trace;

import java.util.Optional;
import patternkeep.tools.lens.values.Part;

/**
 * An object in a trace, or a class whose static method ran.
 *
 * @param id the same throughout a trace, folded or not
 * @param type the simple name of its class
 * @param part empty for plumbing
 */
public record Participant(int id, String label, String type, Optional<Part> part) {}
