package patternkeep.replay.format;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import patternkeep.rules.combat.ActiveEnemySpells;
import patternkeep.rules.combat.EnemySpell;
import patternkeep.rules.combat.Shot;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Health;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.stats.StatBroker;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.World;
import patternkeep.usercode.runtime.UserCodeException;

/**
 * Checks that a world from a file can be played. Each object checked its own numbers when it was read. This class finds
 * the problems that would appear only during play, when it is too late to refuse the file.
 */
final class RestoredWorldValidator {
    /** These two limit the work of a tick: each caster may bless each creature, and each shot tests each creature. */
    private static final long MAX_BLESSINGS = 300_000;

    private static final long MAX_SHOT_TESTS = 5_000_000;
    /** Each hit asks all of them. The casters of the largest allowed level give about a thousand. */
    private static final int MAX_MODIFIERS_PER_CREATURE = 5_000;
    /** In tiles. Far outside any level, but small enough that no play can overflow a snapshot from here. */
    private static final double MAX_COORDINATE = 1e7;
    /** Higher than the commands of a recording can reach, but far from an overflow. */
    private static final int MAX_LEVEL = 10_000_000;

    private RestoredWorldValidator() {}

    /** Throws an error about the keyframe unless the rules can run its world in reasonable time and memory. */
    static void validate(World world, StoredKeyframe keyframe) {
        List<Creature> creatures = world.roster().all();
        keyframe.require(world.roster().player().isPresent(), "has no fighter in it");
        keyframe.require(!isCrowded(world, creatures), "has more objects than the limit");
        keyframe.require(idsAreValid(world, creatures), "has an id that names no creature, or two");
        keyframe.require(
                creatures.stream().allMatch(RestoredWorldValidator::isValid),
                "has a creature with an impossible place, health or level");
        Progress progress = world.roster().player().orElseThrow().progress();
        keyframe.require(canBeUpgraded(progress), "has a weapon that does not fit its fighter's level");
        keyframe.require(
                world.items().stream().allMatch(RestoredWorldValidator::isValid),
                "has an item with an impossible place or amount");
    }

    private static boolean isCrowded(World world, List<Creature> creatures) {
        long casters = creatures.stream()
                .filter(it ->
                        EnemySpell.castBy(it.kind()).isPresent() || it.kind().isSentry())
                .count();
        Map<Integer, Long> modifiers = world.broker().entries().stream()
                .collect(Collectors.groupingBy(StatBroker.Entry::creature, Collectors.counting()));
        return casters * creatures.size() > MAX_BLESSINGS
                || (long) world.shots().size() * creatures.size() > MAX_SHOT_TESTS
                || modifiers.values().stream().anyMatch(count -> count > MAX_MODIFIERS_PER_CREATURE);
    }

    private static boolean idsAreValid(World world, List<Creature> creatures) {
        Set<Integer> ids = creatures.stream().map(Creature::id).collect(Collectors.toSet());
        return ids.size() == creatures.size()
                && world.shots().stream().map(Shot::shooterId).allMatch(ids::contains)
                && creatures.stream()
                        .flatMap(caster -> ActiveEnemySpells.of(caster).stream())
                        .allMatch(activeSpells -> ids.containsAll(activeSpells.targets()));
    }

    private static boolean isValid(Creature creature) {
        Health health = creature.chain().health();
        int level = creature.progress().level();
        return isValidPosition(creature.body().x(), creature.body().y())
                && health.maxPoints() > 0
                && health.points() >= 0
                && health.points() <= health.maxPoints()
                && level >= 1
                && level <= MAX_LEVEL;
    }

    /** The upgrade screen fails on a weapon that does not match the fighter's level. */
    private static boolean canBeUpgraded(Progress progress) {
        try {
            progress.previewLevelUp();
            Arrays.stream(Boon.values()).forEach(progress::preview);
            return true;
        } catch (UserCodeException failure) {
            // The file is not damaged. The game shows this error when the user's weapon is fired.
            return true;
        } catch (IndexOutOfBoundsException | IllegalArgumentException unfit) {
            return false;
        }
    }

    private static boolean isValid(Item item) {
        boolean isShare =
                item.itemType().shield().filter(ShieldSpec::isPercentage).isPresent();
        return isValidPosition(item.x(), item.y()) && item.amount() >= 0 && (!isShare || item.amount() <= 100);
    }

    private static boolean isValidPosition(double x, double y) {
        return Math.abs(x) <= MAX_COORDINATE && Math.abs(y) <= MAX_COORDINATE;
    }
}
