/**
 * Interpreter. Teachers, lessons and tests all want to set up a scene and ask about it, in more combinations than any
 * menu could offer, and without compiling Java. So they get a small language. Each rule of its grammar is one record,
 * a line becomes tokens and then a tree of those records, and each node knows only how to evaluate or execute itself
 * in a shared context. A new statement is one more record and one more row in the table of keywords.
 */
@NullMarked
package patternkeep.script;

import org.jspecify.annotations.NullMarked;
