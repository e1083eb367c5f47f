package patternkeep.benchmarks;

import java.util.HashMap;
import java.util.List;
import org.apache.commons.chain.Chain;
import org.apache.commons.chain.Command;
import org.apache.commons.chain.Context;
import org.apache.commons.chain.impl.ChainBase;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import patternkeep.rules.damage.AbsorbedDamageMeter;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.FlatShield;
import patternkeep.rules.damage.Health;
import patternkeep.rules.damage.MirrorShield;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldSpec;

/**
 * A hit through a row of shields into health, which is then healed. The shields are of three classes in turn, since a
 * row of one class would spare the game's chain its virtual calls. Each method returns the health that was lost.
 */
@State(Scope.Thread)
public class ShieldBenchmark {
    private static final List<Class<? extends Shield>> KINDS =
            List.of(PercentShield.class, FlatShield.class, MirrorShield.class);
    private static final int FULL = 10_000;

    @Param({"1", "4", "16"})
    int size;

    private int damage = 1_000;
    private final Health health = new Health(FULL);
    private final DamageChain chain = new DamageChain(health);
    private final Chain commons = new ChainBase();
    private final HitContext hit = new HitContext();
    private boolean[] flat;
    private int[] strength;
    private int[] kept;

    @Setup
    public void buildChains() {
        flat = new boolean[size];
        strength = new int[size];
        kept = new int[size];
        for (int i = 0; i < size; i++) {
            Class<? extends Shield> kind = KINDS.get(i % KINDS.size());
            flat[i] = kind == FlatShield.class;
            strength[i] = 5 + i;
            chain.wear(i, ShieldSpec.of(kind, strength[i]).create());
            chain.move(i, i);
            commons.addCommand(linkOf(kind, strength[i]));
        }
        commons.addCommand(context -> {
            health.absorb(((HitContext) context).damage);
            return Command.PROCESSING_COMPLETE;
        });
    }

    private static Link linkOf(Class<? extends Shield> kind, int strength) {
        if (kind == FlatShield.class) {
            return new FlatLink(strength);
        }
        return kind == MirrorShield.class ? new MirrorLink(strength) : new PercentLink(strength);
    }

    @Benchmark
    public int game() {
        chain.hit(damage);
        return heal();
    }

    /** As in the window, where the screen shows what each shield absorbed. */
    @Benchmark
    public int gameMeasured() {
        AbsorbedDamageMeter.measureHit(chain, damage);
        return heal();
    }

    @Benchmark
    public int commonsChain() throws Exception {
        hit.damage = damage;
        commons.execute(hit);
        return heal();
    }

    @Benchmark
    public int plainLoop() {
        int left = damage;
        for (int i = 0; i < strength.length; i++) {
            kept[i] = flat[i] ? Math.min(left, strength[i]) : share(left, strength[i]);
            left -= kept[i];
        }
        health.absorb(left);
        return heal();
    }

    private int heal() {
        int lost = FULL - health.points();
        health.heal(lost);
        return lost;
    }

    private static int share(int damage, int percent) {
        return (int) ((long) damage * percent / 100);
    }

    /** A context must be a map. This one is reused and has a plain field, which is the library at its fastest. */
    @SuppressWarnings({"serial", "unchecked", "rawtypes"}) // Context extends the raw Map, so a typed one cannot be it.
    private static final class HitContext extends HashMap implements Context {
        private int damage;
    }

    private abstract static class Link implements Command {
        final int strength;
        int kept;

        Link(int strength) {
            this.strength = strength;
        }

        final boolean keep(HitContext hit, int amount) {
            kept = amount;
            hit.damage -= amount;
            return CONTINUE_PROCESSING;
        }
    }

    private static final class PercentLink extends Link {
        PercentLink(int strength) {
            super(strength);
        }

        @Override
        public boolean execute(Context context) {
            return keep((HitContext) context, share(((HitContext) context).damage, strength));
        }
    }

    private static final class MirrorLink extends Link {
        MirrorLink(int strength) {
            super(strength);
        }

        @Override
        public boolean execute(Context context) {
            return keep((HitContext) context, share(((HitContext) context).damage, strength));
        }
    }

    private static final class FlatLink extends Link {
        FlatLink(int strength) {
            super(strength);
        }

        @Override
        public boolean execute(Context context) {
            return keep((HitContext) context, Math.min(((HitContext) context).damage, strength));
        }
    }
}
