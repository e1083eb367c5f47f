/** Null Object: the null checks that it replaces, and the mistakes that it can hide. */
@NullMarked
package patternkeep.school.nullobject;

import org.jspecify.annotations.NullMarked;
