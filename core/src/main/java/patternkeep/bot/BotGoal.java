package patternkeep.bot;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.combat.ActiveEnemySpells;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.World;

/** A place that the bot wants to reach. */
sealed interface BotGoal {
    double x();

    double y();

    /** Whether the body reaches this goal just by being where it is. */
    default boolean isTouchedBy(Body body) {
        return false;
    }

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

        /** Only a key counts in mid-air. The fighter keeps a key through a rewind, so it need not land safely. */
        @Override
        public boolean isTouchedBy(Body body) {
            return (body.onGround() || item.category() == ItemCategory.KEY) && item.isTouchedBy(body);
        }
    }

    /** Any place from which this enemy can be shot well. */
    record KillEnemy(Creature enemy) implements BotGoal {
        @Override
        public double x() {
            return enemy.body().x();
        }

        @Override
        public double y() {
            return enemy.body().middleY();
        }
    }

    /** The goals that the level requires, and the items that help. */
    static List<BotGoal> allIn(World world, Creature self, BotTargetSelector targeting, boolean wantsRelics) {
        List<BotGoal> goals = new ArrayList<>();
        boolean hurt = self.health() * 3 < self.chain().health().maxPoints() * 2;
        boolean needsRelic = wantsRelics
                && world.items().stream().anyMatch(item -> item.isInPlay() && item.category() == ItemCategory.RELIC);
        for (Item item : world.items()) {
            boolean wanted = switch (item.category()) {
                case GEM, SPINDLE -> false;
                case RELIC -> needsRelic;
                case HEART -> hurt;
                case EXIT -> !needsRelic;
                default -> true;
            };
            if (wanted && item.isInPlay()) {
                goals.add(new TouchItem(item));
            }
        }
        for (Creature enemy : world.roster().all()) {
            if (enemy.alive() && mustBeKilled(enemy, world) && targeting.canHurt(enemy)) {
                goals.add(new KillEnemy(enemy));
            }
        }
        return goals;
    }

    private static boolean mustBeKilled(Creature enemy, World world) {
        return ActiveEnemySpells.of(enemy).isPresent()
                || enemy.kind().isSentry()
                || world.locks().conditionOf(enemy).isPresent();
    }
}
