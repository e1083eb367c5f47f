package patternkeep.bot;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;
import patternkeep.rules.world.World;

/** Decides what to do in the next tick. It may look at the world, and must not change it. */
@Role(pattern = STRATEGY, as = "strategy")
public interface BotStrategy {
    BotMove decide(World world);
}
