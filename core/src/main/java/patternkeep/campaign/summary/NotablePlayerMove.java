package patternkeep.campaign.summary;

import patternkeep.rules.DesignPattern;

/**
 * Something that the player did well in one step.
 *
 * @param score only ranks it among other feats
 * @param pattern the pattern of the lens's mark for it
 * @param creature whom that mark is about
 */
public record NotablePlayerMove(int score, String description, DesignPattern pattern, int creature) {}
