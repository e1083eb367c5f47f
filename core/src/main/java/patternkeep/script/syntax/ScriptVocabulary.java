package patternkeep.script.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import patternkeep.registry.Registry;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.stances.Stance;
import patternkeep.rules.weapons.Weapon;

/** The names of stances, weapons and fire modes. A script may write these strings without quotes. */
public final class ScriptVocabulary {
    public static final String NONE = "none";
    public static final String DIVING = "diving";

    private static final List<String> ENEMY_MODES = Arrays.stream(CreatureKind.values())
            .flatMap(kind -> EnemyMoveSet.of(kind).modeNames().stream())
            .distinct()
            .toList();

    private ScriptVocabulary() {}

    /** The fire modes of the registered weapons. */
    public static List<String> modes() {
        return Registry.instancesOf(Weapon.class).stream()
                .flatMap(weapon -> weapon.modeNames().stream())
                .distinct()
                .toList();
    }

    public static List<String> words() {
        return Stream.of(
                        Registry.instancesOf(Stance.class).stream()
                                .map(Stance::name)
                                .toList(),
                        Registry.instancesOf(Weapon.class).stream()
                                .map(Weapon::name)
                                .toList(),
                        modes(),
                        ENEMY_MODES,
                        List.of(NONE))
                .flatMap(List::stream)
                .toList();
    }
}
