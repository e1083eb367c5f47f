package patternkeep.tools.autoplay;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import patternkeep.rules.combat.Blessings;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.World;

/** Somewhere worth going. */
sealed interface Goal {
    double x();

    double y();

    /** Something to touch, if only in falling past it. */
    record Fetch(Item item) implements Goal {
        @Override
        public double x() {
            return item.x();
        }

        @Override
        public double y() {
            return item.y() + 0.5;
        }
    }

    /** Any place to stand from which this foe can be shot to good effect. */
    record Slay(Creature foe) implements Goal {
        @Override
        public double x() {
            return foe.body().x();
        }

        @Override
        public double y() {
            return foe.body().middleY();
        }
    }

    /** What the level wants done, and what helps with that. */
    static List<Goal> allIn(World world, Creature self, Gunner gunner, Set<ItemKind> treasures) {
        List<Goal> goals = new ArrayList<>();
        boolean hurt = self.health() * 3 < self.chain().health().full() * 2;
        for (Item item : world.items()) {
            boolean wanted = switch (item.kind()) {
                case GEM, RELIC, SPINDLE -> treasures.contains(item.kind());
                case HEART -> hurt;
                case EXIT ->
                    world.items().stream().noneMatch(other -> other.isInPlay() && treasures.contains(other.kind()));
                default -> true;
            };
            if (wanted && item.isInPlay()) {
                goals.add(new Fetch(item));
            }
        }
        for (Creature foe : world.roster().all()) {
            if (foe.alive() && matters(foe, world) && gunner.canHurt(foe)) {
                goals.add(new Slay(foe));
            }
        }
        return goals;
    }

    private static boolean matters(Creature foe, World world) {
        return Blessings.of(foe).isPresent()
                || foe.kind().isSentry()
                || world.locks().keeperOf(foe).isPresent();
    }
}
