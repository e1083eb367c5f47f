package patternkeep.rules.stats;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import patternkeep.registry.DefaultParticipantNames;
import patternkeep.registry.Participant;
import patternkeep.rules.Role;

/**
 * Changes a creature's attack or defense without knowing the creature. Whenever the game needs one of these two
 * numbers, it passes a {@link StatQuery} to each of the creature's modifiers, the oldest first.
 */
@Role(pattern = MEDIATOR, as = "colleague")
public interface Modifier extends Participant {
    /**
     * Looks at the query, and changes its value if it is about the right stat. Do not change your own fields here: the
     * screen also sends queries, so you cannot know how many there will be.
     */
    void answer(StatQuery query);

    /** A short text to show above the creature, such as "+3". The default comes from the class's name. */
    default String label() {
        return DefaultParticipantNames.labelOf(getClass());
    }
}
