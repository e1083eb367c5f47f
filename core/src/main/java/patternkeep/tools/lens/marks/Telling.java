package patternkeep.tools.lens.marks;

import java.util.List;
import java.util.Optional;
import patternkeep.rules.DesignPattern;

/** What a narrator makes of a call that has ended. */
record Telling(Importance importance, DesignPattern pattern, String words, List<Who> creatures) {
    static Optional<Telling> of(Importance importance, DesignPattern pattern, String words, Who... creatures) {
        return Optional.of(new Telling(importance, pattern, words, List.of(creatures)));
    }

    List<Integer> ids() {
        return creatures.stream()
                .filter(who -> !who.equals(Who.NOBODY))
                .map(Who::id)
                .toList();
    }
}
