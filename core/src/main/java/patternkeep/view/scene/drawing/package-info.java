/** TODO say what this package is for. */
@NullMarked
package patternkeep.view.scene.drawing;

import org.jspecify.annotations.NullMarked;
