/** TODO say what this package is for. */
@NullMarked
package patternkeep.view.scene.creatures;

import org.jspecify.annotations.NullMarked;
