package patternkeep.tools.console;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.rules.Named;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.effects.Haunting;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.world.World;

/**
 * A shield, a modifier or an observer, by the ids that a snapshot keeps.
 *
 * @param what its kind in a word, such as {@code 30%}, {@code double-attack} or {@code light}
 */
public record Attachment(Sort sort, int id, int bearer, String what) {
    /** The three things that a creature can be given and relieved of. */
    public enum Sort implements Named {
        SHIELD,
        MODIFIER,
        OBSERVER
    }

    /** What any statement can call it, such as {@code modifier9}. */
    public String handle() {
        return sort.id() + id;
    }

    /** Shields as a hit meets them, observers as they hear, and modifiers as they answer. */
    public static List<Attachment> allIn(World world) {
        List<Attachment> all = new ArrayList<>();
        for (Creature creature : world.roster().all()) {
            for (Shield shield : creature.chain().shields()) {
                all.add(new Attachment(Sort.SHIELD, shield.id(), creature.id(), shield.label()));
            }
            addObservers(creature, all);
        }
        SnapshotReader in = saved(world.broker()::save);
        in.each(() -> all.add(new Attachment(Sort.MODIFIER, in.whole(), in.whole(), in.text())));
        return all;
    }

    private static void addObservers(Creature creature, List<Attachment> all) {
        SnapshotReader in = saved(creature.watchers()::save);
        in.each(() -> {
            all.add(new Attachment(
                    Sort.OBSERVER,
                    in.whole(),
                    creature.id(),
                    in.choice(Haunting.class).id()));
            Zone.restore(in);
            in.flag();
        });
    }

    /** The broker and the watchers tell of their subscribers only by saving them. */
    private static SnapshotReader saved(Consumer<SnapshotWriter> part) {
        SnapshotWriter out = new SnapshotWriter();
        part.accept(out);
        return new SnapshotReader(out.finish());
    }
}
