/** Template Method: two levels that each keep the order of their steps, and one skeleton that keeps it for both. */
@NullMarked
package patternkeep.school.template;

import org.jspecify.annotations.NullMarked;
