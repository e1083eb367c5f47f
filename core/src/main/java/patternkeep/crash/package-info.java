/** What is kept of an uncaught error: a report to read, and a replay that runs into the error again. */
@NullMarked
package patternkeep.crash;

import org.jspecify.annotations.NullMarked;
