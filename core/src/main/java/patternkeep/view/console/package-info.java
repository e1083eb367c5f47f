/** The drop-down console: a line to type or pick words into, and what the language has answered so far. */
@NullMarked
package patternkeep.view.console;

import org.jspecify.annotations.NullMarked;
