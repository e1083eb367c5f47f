/** A second copy of the rules, with probes woven into its bytecode. Play never touches it, and so pays nothing. */
@NullMarked
package patternkeep.lens.instrument;

import org.jspecify.annotations.NullMarked;
