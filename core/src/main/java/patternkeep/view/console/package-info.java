/** The console's screen: the input line, suggestions for the next word, and the output so far. */
@NullMarked
package patternkeep.view.console;

import org.jspecify.annotations.NullMarked;
