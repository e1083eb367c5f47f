/**
 * Command, and Iterator. Players want any fire mode on either button. So a mode is an object in a slot, and pulling the
 * trigger runs the mode that is there. A locked mode is a Null Object. An iterator goes through the carried weapons in
 * either direction, without showing how they are stored.
 */
@NullMarked
package patternkeep.rules.weapons;

import org.jspecify.annotations.NullMarked;
