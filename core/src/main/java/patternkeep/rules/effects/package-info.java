/**
 * Observer. Lights, sounds and the HUD all react to what creatures do, and movement and combat should know none of
 * them. They announce what happened to a subject, and whoever cares has subscribed.
 */
@NullMarked
package patternkeep.rules.effects;

import org.jspecify.annotations.NullMarked;
