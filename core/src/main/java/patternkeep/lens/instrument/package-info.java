/** Loads a second copy of the rules, with calls to hooks inserted into its bytecode. Normal play does not use it. */
@NullMarked
package patternkeep.lens.instrument;

import org.jspecify.annotations.NullMarked;
