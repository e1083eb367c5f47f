package patternkeep.script.runtime;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.world.World;

/** The automatic names of creatures. They come from ids, so they are the same in any copy of a world. */
public final class ConsoleDefaultCreatureNames {
    private static final Pattern NUMBERED = Pattern.compile("[a-z]+([0-9]{1,9})");

    private ConsoleDefaultCreatureNames() {}

    /** {@code player} for the creature that the user controls. Otherwise the kind and id, such as {@code goblin12}. */
    public static String of(World world, Creature creature) {
        boolean isPlayer = world.roster().player().map(Creature::id).equals(Optional.of(creature.id()));
        return creature.kind().id() + (isPlayer ? "" : creature.id());
    }

    static Optional<Creature> findCreature(World world, String name) {
        Matcher numbered = NUMBERED.matcher(name);
        if (!numbered.matches()) {
            return world.roster().player().filter(player -> of(world, player).equals(name));
        }
        int id = Integer.parseInt(numbered.group(1));
        return world.roster().all().stream()
                .filter(creature -> creature.id() == id && of(world, creature).equals(name))
                .findFirst();
    }
}
