/**
 * Reads Tiled's XML formats: maps (.tmx), tilesets (.tsx) and templates (.tx). Start at {@link
 * patternkeep.level.tiled.tmx.TmxMapReader}.
 */
@NullMarked
package patternkeep.level.tiled.tmx;

import org.jspecify.annotations.NullMarked;
