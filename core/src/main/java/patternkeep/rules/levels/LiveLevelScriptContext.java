package patternkeep.rules.levels;

import patternkeep.rules.HasTextId;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.combat.EnemySpell;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.levelscripts.LevelContext;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.world.ItemCategory;

/** Answers a level script from the world that a runner is playing now. */
final class LiveLevelScriptContext implements LevelContext {
    private static final int MAX_CREATURES = 1_000;
    /** Each of these looks at every other creature on every tick. */
    private static final int MAX_CASTERS_AND_SENTRIES = 100;

    private static final double MAX_COORDINATE = 1_000_000;

    private final LevelRunner runner;

    LiveLevelScriptContext(LevelRunner runner) {
        this.runner = runner;
    }

    private CreatureRoster roster() {
        return runner.world().roster();
    }

    @Override
    public LevelOutcome outcome() {
        return runner.world().outcome();
    }

    @Override
    public int ticks() {
        return runner.world().ticks();
    }

    @Override
    public GameCharacter player() {
        return roster().player().orElseThrow(() -> new IllegalStateException("this level has no player"));
    }

    @Override
    public boolean isPlayerDead() {
        return roster().player().isPresent() && !player().alive();
    }

    @Override
    public boolean isExitReached() {
        return runner.world().countUsedItems(ItemCategory.EXIT) > 0;
    }

    @Override
    public int livingEnemies() {
        return (int) roster().all().stream()
                .filter(creature -> creature.kind() != CreatureKind.PLAYER && creature.alive())
                .count();
    }

    @Override
    public GameCharacter spawn(String kindName, double x, double y) {
        CreatureKind kind = HasTextId.find(CreatureKind.values(), kindName)
                .filter(found -> found != CreatureKind.PLAYER)
                .orElseThrow(() -> new IllegalArgumentException("there is no enemy called '" + kindName + "'"));
        if (!(Math.abs(x) <= MAX_COORDINATE && Math.abs(y) <= MAX_COORDINATE)) {
            throw new IllegalArgumentException("x and y must be from -1,000,000 to 1,000,000");
        }
        if (roster().all().size() >= MAX_CREATURES) {
            throw new IllegalStateException("a level script can fill a level with at most 1,000 creatures");
        }
        if (isCasterOrSentry(kind)
                && roster().all().stream()
                                .filter(other -> isCasterOrSentry(other.kind()))
                                .count()
                        >= MAX_CASTERS_AND_SENTRIES) {
            throw new IllegalArgumentException("a level can have at most 100 enemies that cast spells or watch");
        }
        Creature enemy = runner.world().spawn(CreatureSpec.of(kind, x, y));
        enemy.add(new EnemyBrain(EnemyMoveSet.of(kind).defaultBehaviour().create(), x));
        return enemy;
    }

    private static boolean isCasterOrSentry(CreatureKind kind) {
        return kind.isSentry() || EnemySpell.castBy(kind).isPresent();
    }

    @Override
    public int randomInt(int lowest, int highest) {
        if (lowest > highest) {
            throw new IllegalArgumentException(lowest + " is above " + highest);
        }
        return runner.world().random().nextInt(lowest, highest);
    }

    @Override
    public void updateCheckpoints() {
        runner.updateCheckpoints();
    }
}
