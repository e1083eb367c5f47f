/** The calls of a happening as plain data, the rule that folds their plumbing, and a cursor that steps through them. */
@NullMarked
package patternkeep.lens.trace;

import org.jspecify.annotations.NullMarked;
