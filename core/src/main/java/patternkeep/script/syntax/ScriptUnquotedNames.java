package patternkeep.script.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patternkeep.io.BadInputException;
import patternkeep.registry.DefaultParticipantNames;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.stances.Stance;
import patternkeep.rules.weapons.RegisteredWeapon;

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
        return RegisteredWeapon.all().stream()
                .flatMap(weapon -> weapon.modeNames().stream())
                .distinct()
                .toList();
    }

    public static List<String> words() {
        List<String> words = new ArrayList<>();
        ParticipantRegistry.instancesOf(Stance.class).forEach(stance -> words.add(nameOf(stance)));
        RegisteredWeapon.all().forEach(weapon -> words.add(weapon.name()));
        words.addAll(modes());
        words.addAll(ENEMY_MODES);
        words.add(NONE);
        return words;
    }

    /** A user's stance that fails here must not stop the lines that do not use it. */
    private static String nameOf(Stance stance) {
        try {
            return stance.name();
        } catch (BadInputException failure) {
            return DefaultParticipantNames.idOf(stance.getClass());
        }
    }
}
