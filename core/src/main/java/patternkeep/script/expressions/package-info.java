/**
 * The expressions of the console language, and their parser. Each rule of the grammar is one record that implements
 * {@link Expression}. A terminal has no children; a nonterminal combines the values of its children.
 */
@NullMarked
package patternkeep.script.expressions;

import org.jspecify.annotations.NullMarked;
