package patternkeep.rules.upgrades;

/** The numbers of a character that an upgrade can read and change. */
public interface CharacterSheet {
    /** The character's experience level. It starts at 1. */
    int level();

    /** Replaces the level, and changes nothing else. It is kept from 1 to 5,000,000. */
    void setLevel(int level);

    /** The score. */
    long points();

    /** Adds to the score. */
    void addPoints(long amount);

    /** Health on top of the usual amount. It counts from the start of the next level of the campaign. */
    int bonusHealth();

    /** Replaces the bonus health. It is kept from 0 to 10,000. */
    void setBonusHealth(int health);
}
