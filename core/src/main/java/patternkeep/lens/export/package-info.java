/** Writes a trace as text, JSON, Mermaid or PlantUML. Names that users chose are escaped in each format. */
@NullMarked
package patternkeep.lens.export;

import org.jspecify.annotations.NullMarked;
