package patternkeep.campaign.summary;

import patternkeep.rules.DesignPattern;

/**
 * Something that the player did well in one step.
 *
 * @param score used only to rank moves
 * @param pattern the pattern of its event in the lens
 * @param creature the id of the creature that the event is about
 */
public record NotablePlayerMove(int score, String description, DesignPattern pattern, int creature) {}
