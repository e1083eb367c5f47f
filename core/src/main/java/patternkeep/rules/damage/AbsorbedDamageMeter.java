package patternkeep.rules.damage;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds out how much of a hit each shield absorbs, so that no shield has to report it. For that one hit, a meter is
 * linked in after each shield. It counts the damage that goes past, and changes nothing.
 */
public final class AbsorbedDamageMeter implements Damageable {
    private final WornShield worn;
    private final Damageable next;
    private int passedOn;

    private AbsorbedDamageMeter(WornShield worn) {
        this.worn = worn;
        this.next = worn.shield().next();
    }

    /** Does what {@link DamageChain#hit} does, and sets each shield's {@link WornShield#lastAbsorbed()}. */
    public static int measureHit(DamageChain chain, int damage) {
        List<AbsorbedDamageMeter> meters = new ArrayList<>();
        for (WornShield worn : chain.shields()) {
            AbsorbedDamageMeter meter = new AbsorbedDamageMeter(worn);
            worn.shield().setNext(meter);
            meters.add(meter);
        }
        try {
            return chain.hit(damage);
        } finally {
            int received = damage;
            for (AbsorbedDamageMeter meter : meters) {
                meter.worn.shield().setNext(meter.next);
                meter.worn.setLastAbsorbed(Math.max(0, received - meter.passedOn));
                received = meter.passedOn;
            }
        }
    }

    @Override
    public int absorb(int damage) {
        passedOn += damage;
        return next.absorb(damage);
    }
}
