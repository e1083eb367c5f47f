/**
 * The lens, without its screen. It shows the real calls behind an event by running that moment again in an instrumented
 * copy of the rules. So the pattern classes need no tracing code, and the played world never changes.
 */
@NullMarked
package patternkeep.lens;

import org.jspecify.annotations.NullMarked;
