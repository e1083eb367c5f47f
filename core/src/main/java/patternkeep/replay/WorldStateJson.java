package patternkeep.replay;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.world.World;

/** The state of a world as the command line prints it. */
public final class WorldStateJson {
    private WorldStateJson() {}

    /** One line. Every string in it is an id or a checksum, so none needs escaping. */
    public static String of(World world) {
        return String.format(
                Locale.ROOT,
                "{\"tick\": %d, \"checksum\": \"%s\", \"outcome\": \"%s\", \"player\": %s}",
                world.ticks(),
                world.save().checksum(),
                world.outcome().id(),
                world.roster().player().map(WorldStateJson::of).orElse("null"));
    }

    private static String of(Creature player) {
        return String.format(
                Locale.ROOT,
                "{\"x\": %s, \"y\": %s, \"health\": %d, \"stance\": \"%s\", \"level\": %d, \"points\": %d}",
                number(player.body().x()),
                number(player.body().y()),
                player.health(),
                player.fighter().stance().name(),
                player.progress().level(),
                player.progress().points());
    }

    /** Rounded by hand: {@code Double.toString} picks other digits on other JDKs. */
    private static String number(double value) {
        return new BigDecimal(value)
                .setScale(6, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
