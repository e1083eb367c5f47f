/** Looks at live objects by reading their fields. It calls none of their methods, so looking can change nothing. */
@NullMarked
package patternkeep.tools.lens.values;

import org.jspecify.annotations.NullMarked;
