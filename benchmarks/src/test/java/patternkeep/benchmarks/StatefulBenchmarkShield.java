package patternkeep.benchmarks;

import patternkeep.rules.damage.Shield;

/** A shield with fields, branches and a method of its own. It absorbs more of every third hit. */
public class StatefulBenchmarkShield extends Shield {
    private int hits;
    private int largestHit;

    @Override
    public int absorb(int damage) {
        hits++;
        if (damage > largestHit) {
            largestHit = damage;
        }
        return next().absorb(damage - Math.min(damage, strength()));
    }

    private int strength() {
        if (hits < 3) {
            return 2;
        }
        hits = 0;
        return largestHit / 20;
    }
}
