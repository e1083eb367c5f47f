/**
 * Command, and Iterator. Players want any fire mode on either button, so a mode is an object that sits in a slot, and
 * pulling the trigger runs whatever sits there. A locked mode is a Null Object. The weapon wheel walks the carried
 * weapons in either direction without showing how they are stored.
 */
@NullMarked
package patternkeep.rules.weapons;

import org.jspecify.annotations.NullMarked;
