/**
 * The console language, an example of Interpreter. Teachers, lessons and tests use it to set up a scene and check it,
 * without compiling Java. {@link Script} runs a file, and {@link GameConsole} runs lines in the game.
 *
 * <p>A line goes through these packages:
 *
 * <ol>
 * <li>{@code syntax} splits it into tokens.
 * <li>{@code parser} builds a tree from the tokens. The nodes are the records in {@code statements}, {@code macros} and
 * {@code expressions}: one record for each rule of the grammar.
 * <li>Each node executes or evaluates itself, with the shared context in {@code runtime}.
 * </ol>
 *
 * <p>A new statement is one record and one row in {@code StatementTable}.
 */
@NullMarked
package patternkeep.script;

import org.jspecify.annotations.NullMarked;
