/** Interpreter: a formula read without a tree, and a language small enough to show from text to value. */
@NullMarked
package patternkeep.learn.examples.interpreter;

import org.jspecify.annotations.NullMarked;
