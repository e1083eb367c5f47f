/** Null Object: the null checks that it replaces, and the mistakes that it can hide. */
@NullMarked
package patternkeep.learn.examples.nullobject;

import org.jspecify.annotations.NullMarked;
