/** A trace as text, JSON, Mermaid or PlantUML. Whatever a user named stays text in each. */
@NullMarked
package patternkeep.lens.export;

import org.jspecify.annotations.NullMarked;
