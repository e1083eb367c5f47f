/** Checks a user's bytecode against the allow-list, and adds the calls to the step meter. */
@NullMarked
package patternkeep.usercode.bytecode;

import org.jspecify.annotations.NullMarked;
