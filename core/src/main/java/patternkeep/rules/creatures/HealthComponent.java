package patternkeep.rules.creatures;

import com.badlogic.ashley.core.Component;
import patternkeep.rules.damage.DamageChain;

/** A creature's damage chain, and its mercy: the short time after a hit in which it cannot be hurt. */
public final class HealthComponent implements Component {
    private final DamageChain chain;
    private int mercyTicks;

    HealthComponent(DamageChain chain, int mercyTicks) {
        this.chain = chain;
        this.mercyTicks = mercyTicks;
    }

    DamageChain chain() {
        return chain;
    }

    public int mercyTicks() {
        return mercyTicks;
    }

    public void setMercyTicks(int ticks) {
        mercyTicks = ticks;
    }

    public void tick() {
        mercyTicks = Math.max(0, mercyTicks - 1);
        chain.tick();
    }
}
