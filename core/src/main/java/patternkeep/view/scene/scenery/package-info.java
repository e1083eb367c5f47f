/** TODO say what this package is for. */
@NullMarked
package patternkeep.view.scene.scenery;

import org.jspecify.annotations.NullMarked;
