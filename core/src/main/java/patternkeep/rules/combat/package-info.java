/** Where the patterns meet: a shot lands, the broker is asked how hard, the chain takes it, and observers hear of it. */
@NullMarked
package patternkeep.rules.combat;

import org.jspecify.annotations.NullMarked;
