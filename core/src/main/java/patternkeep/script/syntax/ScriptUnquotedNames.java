package patternkeep.script.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.stances.Stance;
import patternkeep.rules.weapons.Weapon;

/** The names of stances, weapons and fire modes. A script may write these strings without quotes. */
public final class ScriptUnquotedNames {
    public static final String NONE = "none";

    private static final List<String> ENEMY_MODES = Arrays.stream(CreatureKind.values())
            .flatMap(kind -> EnemyMoveSet.of(kind).modeNames().stream())
            .distinct()
            .toList();

    private ScriptUnquotedNames() {}

    /** The fire modes of the registered weapons. */
    public static List<String> modes() {
        return ParticipantRegistry.instancesOf(Weapon.class).stream()
                .flatMap(weapon -> weapon.modeNames().stream())
                .distinct()
                .toList();
    }

    public static List<String> words() {
        List<String> words = new ArrayList<>();
        ParticipantRegistry.instancesOf(Stance.class).forEach(stance -> words.add(stance.name()));
        ParticipantRegistry.instancesOf(Weapon.class).forEach(weapon -> words.add(weapon.name()));
        words.addAll(modes());
        words.addAll(ENEMY_MODES);
        words.add(NONE);
        return words;
    }
}
