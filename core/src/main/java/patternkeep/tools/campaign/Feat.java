package patternkeep.tools.campaign;

import patternkeep.rules.DesignPattern;

/**
 * Something that the player did well in one step.
 *
 * @param merit only ranks it among other feats
 * @param pattern the pattern of the lens's mark for it
 * @param creature whom that mark is about
 */
public record Feat(int merit, String words, DesignPattern pattern, int creature) {}
