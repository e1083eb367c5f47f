/**
 * Command chains. A macro checks its preconditions, runs its commands, checks the result, and undoes everything if any
 * part fails. In one loop, these jobs would be mixed together. Here a chain is only data, and each job is an executor
 * that wraps another executor. The console combines the ones that it needs.
 */
@NullMarked
package patternkeep.script.chains;

import org.jspecify.annotations.NullMarked;
