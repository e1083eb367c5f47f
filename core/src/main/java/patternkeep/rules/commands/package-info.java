/**
 * Command. A player may put any action on any key or button, and a test or a script must be able to play too. So input
 * never calls the fighter. It becomes commands, which are small immutable objects, and the world runs those.
 */
@NullMarked
package patternkeep.rules.commands;

import org.jspecify.annotations.NullMarked;
