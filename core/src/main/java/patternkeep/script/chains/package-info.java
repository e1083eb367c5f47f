/**
 * Command chains. A macro must check that it may run, run its commands over one context, check the result, and leave
 * no trace if any of that fails. Written as one loop, those concerns tangle. Here a chain is only data, and each
 * concern is an executor that wraps another, so the console stacks just the ones that it needs.
 */
@NullMarked
package patternkeep.script.chains;

import org.jspecify.annotations.NullMarked;
