package patternkeep.script.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import patternkeep.rules.HasTextId;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.weapons.WeaponKind;

/** The names of stances, weapons and fire modes. A script may write these strings without quotes. */
public final class ScriptVocabulary {
    public static final String NONE = "none";
    public static final String DIVING = "diving";

    public static final List<String> MODES = Arrays.stream(WeaponKind.values())
            .flatMap(kind -> kind.create().modeNames().stream())
            .distinct()
            .toList();

    private static final List<String> STANCES = List.of("standing", "ducking", "jumping", DIVING);
    private static final List<String> ENEMY_MODES = Arrays.stream(CreatureKind.values())
            .flatMap(kind -> EnemyMoveSet.of(kind).modeNames().stream())
            .distinct()
            .toList();

    public static final List<String> WORDS = Stream.of(
                    STANCES, HasTextId.ids(WeaponKind.values()), MODES, ENEMY_MODES, List.of(NONE))
            .flatMap(List::stream)
            .toList();

    private ScriptVocabulary() {}
}
