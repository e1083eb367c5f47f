/** The one theme and the small kit of widgets that every screen is made of, and the way input reaches them. */
@NullMarked
package patternkeep.view.ui;

import org.jspecify.annotations.NullMarked;
