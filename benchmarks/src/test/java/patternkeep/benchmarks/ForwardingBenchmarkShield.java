package patternkeep.benchmarks;

import patternkeep.rules.damage.Shield;

/** The least that a shield can do, so that any added cost shows the most. */
public class ForwardingBenchmarkShield extends Shield {
    @Override
    public int absorb(int damage) {
        return next().absorb(damage - 1);
    }
}
