/**
 * The classes of the lens that are loaded inside each instrumented copy of the rules. Here {@code World} means the
 * instrumented class, so no class outside this package may refer to them.
 */
@NullMarked
package patternkeep.lens.injected;

import org.jspecify.annotations.NullMarked;
