/**
 * Observer. Lights, sounds and the HUD all react to what creatures do, but movement and combat should know none of
 * them. So movement and combat announce each event to a subject, and the subject notifies its subscribers.
 */
@NullMarked
package patternkeep.rules.effects;

import org.jspecify.annotations.NullMarked;
