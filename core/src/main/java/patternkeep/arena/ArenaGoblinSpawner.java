package patternkeep.arena;

import static patternkeep.rules.DesignPattern.OBSERVER;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;
import patternkeep.rules.behaviour.Behaviour;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.behaviour.KeepDistanceBehaviour;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.levels.LevelRunner;

/** Adds goblins to a level. A world never removes its dead, so they are revived before any new goblin is created. */
@Role(pattern = OBSERVER, as = "observer")
public final class ArenaGoblinSpawner implements Observer<GameEvent> {

    private static final int ONE_ARCHER_IN = 4;

    private final LevelRunner runner;
    private final Supplier<Behaviour> spearmanBehaviour;
    private final Deque<Creature> dead = new ArrayDeque<>();
    private int created;

    /** All enemies of the level must come from this spawner. Archers always keep their distance. */
    public ArenaGoblinSpawner(LevelRunner runner, Supplier<Behaviour> spearmanBehaviour) {
        this.runner = runner;
        this.spearmanBehaviour = spearmanBehaviour;
        runner.events().subscribe(this);
    }

    public void spawnAt(double x, double y) {
        Creature goblin = dead.isEmpty() ? create(x, y) : revive(dead.remove(), x, y);
        goblin.add(new EnemyBrain(
                goblin.kind() == CreatureKind.ARCHER ? new KeepDistanceBehaviour() : spearmanBehaviour.get(), x));
        goblin.fighter().locomotion().face(goblin.id() % 2 == 0 ? 1 : -1);
    }

    private Creature create(double x, double y) {
        CreatureKind kind = ++created % ONE_ARCHER_IN == 0 ? CreatureKind.ARCHER : CreatureKind.GOBLIN;
        return runner.world().spawn(CreatureSpec.of(kind, x, y));
    }

    private static Creature revive(Creature goblin, double x, double y) {
        goblin.body().placeAt(x, y);
        goblin.chain().health().heal(goblin.kind().health());
        return goblin;
    }

    public int living() {
        return created - dead.size();
    }

    @Override
    public void onNotify(GameEvent event) {
        if (event instanceof GameEvent.Cued cued && cued.cue() == EffectCue.KILL) {
            dead.add(runner.world().roster().get(event.creature()));
        }
    }
}
