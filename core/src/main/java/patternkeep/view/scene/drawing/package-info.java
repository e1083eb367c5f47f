/** The tools that all renderers of the world use: sprite drawing, the camera, lights and buffers. */
@NullMarked
package patternkeep.view.scene.drawing;

import org.jspecify.annotations.NullMarked;
