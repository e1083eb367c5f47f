/** The editor's text, caret, undo and editing commands, and the file that holds the text. It needs no display. */
@NullMarked
package patternkeep.view.editor.model;

import org.jspecify.annotations.NullMarked;
