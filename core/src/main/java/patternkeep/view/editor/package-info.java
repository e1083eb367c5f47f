/** The widgets of the Java editor and of the Javadoc pane. */
@NullMarked
package patternkeep.view.editor;

import org.jspecify.annotations.NullMarked;
