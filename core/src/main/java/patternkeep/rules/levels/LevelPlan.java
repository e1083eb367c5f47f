package patternkeep.rules.levels;

import java.util.List;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.damage.Percent;
import patternkeep.rules.effects.Haunting;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.world.ItemKind;

/** A level before anyone has played it. Positions are those of feet, in tiles. */
public record LevelPlan(TileGrid tiles, Recruit player, List<Guard> guards, List<Loot> loot, List<Haunt> haunts) {
    /** An enemy at its post, with its shields from the innermost outwards. */
    public record Guard(Recruit recruit, Tactic tactic, int facing, List<Percent> shields) {}

    /** An item where it lies. */
    public record Loot(ItemKind kind, int amount, double x, double y) {}

    /** A zone in which an observer waits for the player. */
    public record Haunt(Haunting haunting, Zone zone) {}
}
