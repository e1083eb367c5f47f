package patternkeep.tools.console;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import patternkeep.rules.Named;
import patternkeep.rules.behaviour.Repertoire;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.weapons.WeaponKind;

/** The words that properties answer with, which a script may write without quotes. */
final class Vocabulary {
    static final String NONE = "none";
    static final String DIVING = "diving";

    static final List<String> MODES = Arrays.stream(WeaponKind.values())
            .flatMap(kind -> kind.forge().modeNames().stream())
            .distinct()
            .toList();

    private static final List<String> STANCES = List.of("standing", "ducking", "jumping", DIVING);
    private static final List<String> ENEMY_MODES = Arrays.stream(Kind.values())
            .flatMap(kind -> Repertoire.of(kind).modeNames().stream())
            .distinct()
            .toList();

    static final List<String> WORDS = Stream.of(
                    STANCES, Named.ids(WeaponKind.values()), MODES, ENEMY_MODES, List.of(NONE))
            .flatMap(List::stream)
            .toList();

    private Vocabulary() {}
}
