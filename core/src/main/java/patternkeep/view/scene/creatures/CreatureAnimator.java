package patternkeep.view.scene.creatures;

import static patternkeep.rules.DesignPattern.OBSERVER;

import com.badlogic.gdx.utils.IntMap;
import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.World;
import patternkeep.view.scene.drawing.OnScreenCheck;

/** Keeps the animation state of each creature, and updates it on ticks and events. */
@Role(pattern = OBSERVER, as = "observer")
public final class CreatureAnimator implements Observer<GameEvent> {
    /** A creature farther outside the picture is updated only when its state is requested. */
    private static final double MARGIN_TILES = 8;

    /** The same holds for creatures over this limit. Most of them are never drawn. */
    private static final int MAX_UPDATED = 200;

    private final IntMap<CreatureAnimationState> states = new IntMap<>();
    private final OnScreenCheck onScreen;
    private int now;

    public CreatureAnimator(OnScreenCheck onScreen) {
        this.onScreen = onScreen;
    }

    public CreatureAnimationState stateOf(Creature creature) {
        CreatureAnimationState state = states.get(creature.id());
        if (state == null) {
            state = new CreatureAnimationState(creature, now);
            states.put(creature.id(), state);
        }
        state.catchUp(creature, now);
        return state;
    }

    public void tick(World world) {
        now++;
        List<Creature> all = world.roster().all();
        int updated = 0;
        for (int i = 0; i < all.size() && updated < MAX_UPDATED; i++) {
            Body body = all.get(i).body();
            if (onScreen.sees(body.x(), body.middleY(), MARGIN_TILES)) {
                stateOf(all.get(i));
                updated++;
            }
        }
    }

    public void tickBack(World world) {
        world.roster().all().forEach(creature -> stateOf(creature).tickBack(creature, now + 1));
        now++;
    }

    public void clear() {
        states.clear();
        now = 0;
    }

    @Override
    public void onNotify(GameEvent event) {
        CreatureAnimationState state = states.get(event.creature());
        if (state != null) {
            state.onEvent(event);
        }
    }
}
