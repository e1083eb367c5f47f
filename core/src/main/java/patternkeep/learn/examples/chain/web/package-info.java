/** Chain of Responsibility in a web server: named stacks of interceptors, and a rate limiter. */
@NullMarked
package patternkeep.learn.examples.chain.web;

import org.jspecify.annotations.NullMarked;
