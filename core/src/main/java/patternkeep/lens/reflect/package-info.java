/** Inspects live objects by reading their fields. It calls none of their methods, so it cannot change them. */
@NullMarked
package patternkeep.lens.reflect;

import org.jspecify.annotations.NullMarked;
