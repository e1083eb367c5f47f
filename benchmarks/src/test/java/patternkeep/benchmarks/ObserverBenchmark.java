package patternkeep.benchmarks;

import com.badlogic.ashley.signals.Listener;
import com.badlogic.ashley.signals.Signal;
import com.badlogic.gdx.ai.msg.MessageDispatcher;
import com.badlogic.gdx.ai.msg.Telegram;
import com.badlogic.gdx.ai.msg.Telegraph;
import com.google.common.eventbus.AllowConcurrentEvents;
import com.google.common.eventbus.EventBus;
import com.google.common.eventbus.Subscribe;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.effects.Subject;

/** One event to every observer. The same observers sit on all four subjects, and are of three classes in turn. */
@State(Scope.Thread)
public class ObserverBenchmark {
    private static final int STRUCK = 1;

    @Param({"1", "8", "64"})
    int size;

    final List<Counter> counters = new ArrayList<>();
    private GameEvent.Struck event = new GameEvent.Struck(30, 21, 1, 0, 0);
    private final Subject<GameEvent.Struck> subject = new Subject<>();
    private final Signal<GameEvent.Struck> signal = new Signal<>();
    private final MessageDispatcher dispatcher = new MessageDispatcher();
    private final EventBus bus = new EventBus();

    @Setup
    public void subscribe() {
        for (int i = 0; i < size; i++) {
            Counter counter = List.of(new Hits(), new Damage(), new Losses()).get(i % 3);
            counters.add(counter);
            subject.subscribe(counter);
            signal.add(counter);
            dispatcher.addListener(counter, STRUCK);
            bus.register(counter);
        }
    }

    @Benchmark
    public void game() {
        subject.announce(event);
    }

    @Benchmark
    public void ashleySignal() {
        signal.dispatch(event);
    }

    @Benchmark
    public void gdxAi() {
        dispatcher.dispatchMessage(STRUCK, event);
    }

    @Benchmark
    public void guava() {
        bus.post(event);
    }

    /** Each subclass repeats all the methods: one inherited method would spare its caller the virtual call. */
    abstract static class Counter implements Observer<GameEvent.Struck>, Listener<GameEvent.Struck>, Telegraph {
        long count;
    }

    private static final class Hits extends Counter {
        @Override
        @Subscribe
        @AllowConcurrentEvents
        public void onNotify(GameEvent.Struck struck) {
            count++;
        }

        @Override
        public void receive(Signal<GameEvent.Struck> from, GameEvent.Struck struck) {
            onNotify(struck);
        }

        @Override
        public boolean handleMessage(Telegram telegram) {
            onNotify((GameEvent.Struck) telegram.extraInfo);
            return true;
        }
    }

    private static final class Damage extends Counter {
        @Override
        @Subscribe
        @AllowConcurrentEvents
        public void onNotify(GameEvent.Struck struck) {
            count += struck.damage();
        }

        @Override
        public void receive(Signal<GameEvent.Struck> from, GameEvent.Struck struck) {
            onNotify(struck);
        }

        @Override
        public boolean handleMessage(Telegram telegram) {
            onNotify((GameEvent.Struck) telegram.extraInfo);
            return true;
        }
    }

    private static final class Losses extends Counter {
        @Override
        @Subscribe
        @AllowConcurrentEvents
        public void onNotify(GameEvent.Struck struck) {
            count += struck.lost();
        }

        @Override
        public void receive(Signal<GameEvent.Struck> from, GameEvent.Struck struck) {
            onNotify(struck);
        }

        @Override
        public boolean handleMessage(Telegram telegram) {
            onNotify((GameEvent.Struck) telegram.extraInfo);
            return true;
        }
    }
}
