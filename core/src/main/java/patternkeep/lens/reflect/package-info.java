/** Looks at live objects by reading their fields. It calls none of their methods, so looking can change nothing. */
@NullMarked
package patternkeep.lens.reflect;

import org.jspecify.annotations.NullMarked;
