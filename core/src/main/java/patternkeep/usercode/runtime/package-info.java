/** What a user's compiled code calls while it runs: the step meter, and replacements for some methods of the JDK. */
@NullMarked
package patternkeep.usercode.runtime;

import org.jspecify.annotations.NullMarked;
