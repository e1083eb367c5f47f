package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;

/**
 * A character has moved.
 *
 * @param character who moved. An observer can ask it for more, or act on it
 * @param x its new position from left to right, in tiles
 * @param y the new height of its feet, in tiles
 */
@Role(pattern = OBSERVER, as = "event")
public record MoveEvent(GameCharacter character, double x, double y) {}
