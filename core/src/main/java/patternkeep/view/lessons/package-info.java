/** The lesson screens, with a view for each kind of lesson page. */
@NullMarked
package patternkeep.view.lessons;

import org.jspecify.annotations.NullMarked;
