/**
 * The lens's side of a probed copy of the rules. Each copy loads these classes afresh, so here {@code World} means the
 * probed one. Nothing outside may name them.
 */
@NullMarked
package patternkeep.lens.injected;

import org.jspecify.annotations.NullMarked;
