package patternkeep.learn.examples;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.weapons.Weapon;
import patternkeep.rules.world.World;
import patternkeep.script.lesson.DrillContext;

/** What the drills of several topics share. */
public final class DrillSupport {
    private DrillSupport() {}

    /** Stops a drill whose arguments or scene are wrong. The lesson's author sees the message. */
    public static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    /** Do not keep it in a field: restoring a snapshot replaces the world. */
    public static World world(DrillContext drill) {
        return drill.levelRunner().world();
    }

    /** Every creature that is not a player, dead or alive. */
    public static List<Creature> enemies(DrillContext drill) {
        return world(drill).roster().all().stream()
                .filter(creature -> creature.kind() != CreatureKind.PLAYER)
                .toList();
    }

    public static List<Weapon> weaponsOf(Creature hero) {
        List<Weapon> weapons = new ArrayList<>();
        hero.arsenal().forEach(carried -> weapons.add(carried.weapon()));
        return weapons;
    }

    /** Prints the text with the world's checksum in place of {@code %s}, and returns the checksum. */
    public static String printChecksum(DrillContext drill, String text) {
        String checksum = world(drill).save().checksum();
        drill.print(text.formatted(checksum));
        return checksum;
    }
}
