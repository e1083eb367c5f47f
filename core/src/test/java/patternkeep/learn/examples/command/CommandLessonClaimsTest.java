package patternkeep.learn.examples.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.DuckCommand;
import patternkeep.rules.commands.JumpCommand;

/** Runs what the Command lesson says about Java. */
class CommandLessonClaimsTest {
    private final List<String> printed = new ArrayList<>();

    @Test
    void recordsWithEqualValuesAreEqualButLambdasWithTheSameCodeAreNot() {
        Command first = hero -> hero.jump();
        Command second = hero -> hero.jump();

        assertThat(new JumpCommand(true)).isEqualTo(new JumpCommand(true)).isNotEqualTo(new JumpCommand(false));
        assertThat(first).isNotEqualTo(second);
    }

    @Test
    void anExecutorDecidesWhenARunnableRuns() {
        Queue<Runnable> waiting = new ArrayDeque<>();
        Executor executor = waiting::add;

        executor.execute(() -> printed.add("ran"));
        assertThat(printed).isEmpty();
        waiting.remove().run();

        assertThat(printed).containsExactly("ran");
    }

    @Test
    void aCallableReturnsAResult() throws Exception {
        Callable<Integer> command = () -> 42;
        FutureTask<Integer> task = new FutureTask<>(command);

        task.run();

        assertThat(task.get()).isEqualTo(42);
    }

    @Test
    void aCommandStillWorksAfterTheTableReplacesIt() {
        Map<String, Runnable> keys = new HashMap<>();
        keys.put("x", () -> printed.add("A"));
        Runnable saved = keys.get("x");
        keys.put("x", () -> printed.add("B"));

        saved.run();
        keys.values().forEach(Runnable::run);

        assertThat(printed).containsExactly("A", "B");
    }

    @Test
    void aCastToOneCommandClassFailsForAnother() {
        Command command = new DuckCommand(true);

        assertThatThrownBy(() -> printed.add(((JumpCommand) command).toString()))
                .isInstanceOf(ClassCastException.class);
    }

    @Test
    void aDynamicProxySendsEveryCallOfAnyInterfaceToInvoke() {
        IntSupplier advised = LoggingAdvice.around(IntSupplier.class, () -> 7, printed::add);

        assertThat(Proxy.isProxyClass(advised.getClass())).isTrue();
        assertThat(advised.getAsInt()).isEqualTo(7);
        assertThat(printed).containsExactly("Before getAsInt", "After getAsInt");
    }
}
