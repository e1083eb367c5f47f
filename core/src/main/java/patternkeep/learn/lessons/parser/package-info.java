/** Parses a lesson's Markdown file. Every error names its line and column. */
@NullMarked
package patternkeep.learn.lessons.parser;

import org.jspecify.annotations.NullMarked;
