package patternkeep.tools.crash;

import java.util.List;
import java.util.Optional;

/**
 * What led up to an error.
 *
 * @param trail the last lines of the game's log, the oldest first
 */
public record Evidence(List<String> trail, Optional<Footage> footage) {}
