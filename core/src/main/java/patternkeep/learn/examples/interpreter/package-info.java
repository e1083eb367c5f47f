/** Interpreter: a calculator without a tree, and a small formula language with a lexer, two parsers and a tree. */
@NullMarked
package patternkeep.learn.examples.interpreter;

import org.jspecify.annotations.NullMarked;
