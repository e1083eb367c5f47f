package patternkeep.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.Health;
import patternkeep.rules.damage.Shield;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.SourceFile;
import patternkeep.usercode.UserCodeCompiler;

/**
 * A hit through a row of shields that the game compiled and metered as a learner's, beside the same source compiled by
 * the build. Each method returns the health that was lost.
 */
@State(Scope.Thread)
public class LearnerCodeBenchmark {
    private static final int FULL = 10_000;

    @Param({"1", "4"})
    int size;

    private int damage = 1_000;
    private final Health health = new Health(FULL);
    private final DamageChain learnerForwarding = new DamageChain(health);
    private final DamageChain builtInForwarding = new DamageChain(health);
    private final DamageChain learnerStateful = new DamageChain(health);
    private final DamageChain builtInStateful = new DamageChain(health);

    @Setup
    public void buildChains() throws ReflectiveOperationException {
        fill(learnerForwarding, compileAsLearners(ForwardingBenchmarkShield.class));
        fill(builtInForwarding, ForwardingBenchmarkShield.class);
        fill(learnerStateful, compileAsLearners(StatefulBenchmarkShield.class));
        fill(builtInStateful, StatefulBenchmarkShield.class);
    }

    private static Class<?> compileAsLearners(Class<? extends Shield> type) {
        SourceFile file =
                SourceFile.read(Path.of("src/test/java", type.getName().replace('.', '/') + ".java"));
        String text = file.text().replace("package " + type.getPackageName() + ";", "");
        CompiledUserCode code = UserCodeCompiler.compile(List.of(new SourceFile(file.name(), text)));
        if (!code.problems().isEmpty()) {
            throw code.problems().get(0).toException();
        }
        return code.participants().get(0);
    }

    private void fill(DamageChain chain, Class<?> type) throws ReflectiveOperationException {
        for (int id = 0; id < size; id++) {
            chain.wear(id, (Shield) type.getConstructor().newInstance());
        }
    }

    @Benchmark
    public int game() {
        return hit(learnerForwarding);
    }

    @Benchmark
    public int builtIn() {
        return hit(builtInForwarding);
    }

    @Benchmark
    public int gameWithState() {
        return hit(learnerStateful);
    }

    @Benchmark
    public int builtInWithState() {
        return hit(builtInStateful);
    }

    private int hit(DamageChain chain) {
        chain.hit(damage);
        int lost = FULL - health.points();
        health.heal(lost);
        return lost;
    }
}
