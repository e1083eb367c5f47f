/** TODO say what this package is for. */
@NullMarked
package patternkeep.view.scene.effects;

import org.jspecify.annotations.NullMarked;
