package patternkeep.lens.events;

import java.util.List;
import java.util.Optional;
import patternkeep.rules.DesignPattern;

/** What a describer says about a call that has ended. */
record EventDescription(
        EventImportance importance, DesignPattern pattern, String text, List<CreatureDisplayName> creatures) {
    static Optional<EventDescription> of(
            EventImportance importance, DesignPattern pattern, String text, CreatureDisplayName... creatures) {
        return Optional.of(new EventDescription(importance, pattern, text, List.of(creatures)));
    }

    List<Integer> creatureIds() {
        return creatures.stream()
                .filter(creature -> !creature.equals(CreatureDisplayName.NOBODY))
                .map(CreatureDisplayName::id)
                .toList();
    }
}
