/**
 * The lens without its screen. To look at a moment, it runs that moment again in a probed copy of the rules, so the
 * pattern classes need no tracing calls and looking cannot touch the world that is being played.
 */
@NullMarked
package patternkeep.lens;

import org.jspecify.annotations.NullMarked;
