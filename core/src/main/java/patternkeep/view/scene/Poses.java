package patternkeep.view.scene;

import static patternkeep.rules.DesignPattern.OBSERVER;

import com.badlogic.gdx.utils.IntMap;
import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.World;

/** Keeps each creature's pose, and lets it react to what happens to that creature. */
@Role(pattern = OBSERVER, as = "observer")
final class Poses implements Observer<GameEvent> {
    /** Farther out than this, a pose is left alone until it is asked for. */
    private static final double MARGIN_TILES = 8;

    /** So is the back of a horde, most of which is never drawn. */
    private static final int MOST_FOLLOWED = 200;

    private final IntMap<Pose> poses = new IntMap<>();
    private final Sight frame;
    private int now;

    Poses(Sight frame) {
        this.frame = frame;
    }

    Pose of(Creature creature) {
        Pose pose = poses.get(creature.id());
        if (pose == null) {
            pose = new Pose(creature, now);
            poses.put(creature.id(), pose);
        }
        pose.catchUp(creature, now);
        return pose;
    }

    void tick(World world) {
        now++;
        List<Creature> all = world.roster().all();
        int followed = 0;
        for (int i = 0; i < all.size() && followed < MOST_FOLLOWED; i++) {
            Body body = all.get(i).body();
            if (frame.sees(body.x(), body.middleY(), MARGIN_TILES)) {
                of(all.get(i));
                followed++;
            }
        }
    }

    void tickBack(World world) {
        world.roster().all().forEach(creature -> of(creature).tickBack(creature, now + 1));
        now++;
    }

    void forget() {
        poses.clear();
        now = 0;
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
                case BLESS, UNBLESS, CURSE -> pose.spellsChanged();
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
