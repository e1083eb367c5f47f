/** Reads declarations and their Javadoc from source, and finds the one that a name refers to. It needs no display. */
@NullMarked
package patternkeep.view.editor.javadoc;

import org.jspecify.annotations.NullMarked;
