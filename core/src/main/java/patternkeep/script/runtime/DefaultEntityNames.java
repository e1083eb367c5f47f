package patternkeep.script.runtime;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.world.World;

/** The names that things have without being given any. They come from ids, so they hold in any copy of a world. */
public final class DefaultEntityNames {
    private static final Pattern NUMBERED = Pattern.compile("[a-z]+([0-9]{1,9})");

    private DefaultEntityNames() {}

    /** {@code player} for the one that input drives, else the kind and the id, such as {@code goblin12}. */
    public static String of(World world, Creature creature) {
        boolean driven = world.roster().player().map(Creature::id).equals(Optional.of(creature.id()));
        return creature.kind().id() + (driven ? "" : creature.id());
    }

    public static String of(Shield shield) {
        return CreatureAttachment.Type.SHIELD.id() + shield.id();
    }

    static Optional<Creature> findCreature(World world, String handle) {
        Matcher numbered = NUMBERED.matcher(handle);
        if (!numbered.matches()) {
            return world.roster().player().filter(player -> of(world, player).equals(handle));
        }
        int id = Integer.parseInt(numbered.group(1));
        return world.roster().all().stream()
                .filter(creature -> creature.id() == id && of(world, creature).equals(handle))
                .findFirst();
    }
}
