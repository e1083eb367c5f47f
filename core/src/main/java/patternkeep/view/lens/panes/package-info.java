/** The panes of the lens and the classes that draw them. The lessons use them too. */
@NullMarked
package patternkeep.view.lens.panes;

import org.jspecify.annotations.NullMarked;
