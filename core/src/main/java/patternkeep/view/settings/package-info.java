/** The settings screen, with its tabs and dialogs. */
@NullMarked
package patternkeep.view.settings;

import org.jspecify.annotations.NullMarked;
