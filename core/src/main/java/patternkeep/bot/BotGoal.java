package patternkeep.bot;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import patternkeep.rules.combat.ActiveSpells;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.World;

/** A place that the bot wants to reach. */
sealed interface BotGoal {
    double x();

    double y();

    /** An item to touch. */
    record TouchItem(Item item) implements BotGoal {
        @Override
        public double x() {
            return item.x();
        }

        @Override
        public double y() {
            return item.y() + 0.5;
        }
    }

    /** Any place from which this enemy can be shot well. */
    record KillFoe(Creature foe) implements BotGoal {
        @Override
        public double x() {
            return foe.body().x();
        }

        @Override
        public double y() {
            return foe.body().middleY();
        }
    }

    /** The goals that the level requires, and the items that help. */
    static List<BotGoal> allIn(
            World world, Creature self, BotTargetSelector targeting, Set<ItemCategory> optionalItems) {
        List<BotGoal> goals = new ArrayList<>();
        boolean hurt = self.health() * 3 < self.chain().health().maxPoints() * 2;
        for (Item item : world.items()) {
            boolean wanted = switch (item.category()) {
                case GEM, RELIC, SPINDLE -> optionalItems.contains(item.category());
                case HEART -> hurt;
                case EXIT ->
                    world.items().stream()
                            .noneMatch(other -> other.isInPlay() && optionalItems.contains(other.category()));
                default -> true;
            };
            if (wanted && item.isInPlay()) {
                goals.add(new TouchItem(item));
            }
        }
        for (Creature foe : world.roster().all()) {
            if (foe.alive() && mustBeKilled(foe, world) && targeting.canHurt(foe)) {
                goals.add(new KillFoe(foe));
            }
        }
        return goals;
    }

    private static boolean mustBeKilled(Creature foe, World world) {
        return ActiveSpells.of(foe).isPresent()
                || foe.kind().isSentry()
                || world.locks().conditionOf(foe).isPresent();
    }
}
