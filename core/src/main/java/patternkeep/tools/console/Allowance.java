package patternkeep.tools.console;

import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/**
 * How much may be asked for. A script must end within seconds; the game must answer at once, and stay drawable.
 *
 * @param span what the ticks, the work and the statements are counted over
 * @param worn how many shields, modifiers or observers one creature may have, of each
 */
record Allowance(String span, int ticks, long work, int statements, int creatures, int shamans, int worn, int level) {
    static final Allowance SCRIPT = new Allowance(
            "in a script", 1_000_000, 400_000_000, 1_000_000, 10_000, 20, Integer.MAX_VALUE, Integer.MAX_VALUE);
    static final Allowance GAME = new Allowance("at once in the game", 3_600, 40_000_000, 2_000, 200, 8, 64, 50);

    static final Allowance LESSON = new Allowance("on a page of a lesson", 1_800, 40_000_000, 2_000, 12, 2, 16, 50);

    /** Whether the world is one that somebody else plays too. */
    boolean live() {
        return equals(GAME);
    }

    void requireRoom(int present, String things, Place place) {
        if (present >= worn) {
            throw new BadInput(place, Limits.beyond(worn, things + " on a creature in the game"));
        }
    }
}
