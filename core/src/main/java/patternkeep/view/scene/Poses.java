package patternkeep.view.scene;

import static patternkeep.rules.DesignPattern.OBSERVER;

import com.badlogic.gdx.utils.IntMap;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.world.World;

/** Keeps each creature's pose, and lets it react to what happens to that creature. */
@Role(pattern = OBSERVER, as = "observer")
final class Poses implements Observer<GameEvent> {
    private final IntMap<Pose> poses = new IntMap<>();

    Pose of(Creature creature) {
        Pose pose = poses.get(creature.id());
        if (pose == null) {
            pose = new Pose(creature);
            poses.put(creature.id(), pose);
        }
        return pose;
    }

    void tick(World world) {
        world.roster().all().forEach(creature -> of(creature).tick(creature));
    }

    void tickBack(World world) {
        world.roster().all().forEach(creature -> of(creature).tickBack(creature));
    }

    void forget() {
        poses.clear();
    }

    @Override
    public void onNotify(GameEvent event) {
        Pose pose = poses.get(event.creature());
        if (pose == null) {
            return;
        }
        if (event instanceof GameEvent.Cued cued) {
            switch (cued.cue()) {
                case JUMP, LEAP -> pose.stretch(0.25f);
                case LAND, DUCK -> pose.stretch(-0.2f);
                case SLAM -> pose.stretch(-0.4f);
                case WAIL, SNUFF -> pose.fired();
                case RISE -> pose.rose();
                case ROAR -> pose.roared();
                default -> {}
            }
        } else if (event instanceof GameEvent.Fired) {
            pose.fired();
        } else {
            pose.struck();
        }
    }
}
