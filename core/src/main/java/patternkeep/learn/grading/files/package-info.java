/** Shows folders and zips as one kind of tree. Zips are read in memory, and nothing is unpacked to the disk. */
@NullMarked
package patternkeep.learn.grading.files;

import org.jspecify.annotations.NullMarked;
