package patternkeep.rules.creatures;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.Entity;
import com.badlogic.ashley.core.Family;
import com.badlogic.ashley.systems.IteratingSystem;

/** An Ashley system that does one thing, each tick, to every creature that has a certain component. */
public abstract class AbstractPerCreatureSystem extends IteratingSystem {
    protected AbstractPerCreatureSystem(Class<? extends Component> component) {
        super(Family.all(IdentityComponent.class, component).get());
    }

    protected abstract void tick(Creature creature);

    @Override
    protected final void processEntity(Entity entity, float seconds) {
        tick((Creature) entity);
    }
}
