/** What every screen is built from: the base classes, the theme, the widgets, and the routing of input. */
@NullMarked
package patternkeep.view.ui;

import org.jspecify.annotations.NullMarked;
