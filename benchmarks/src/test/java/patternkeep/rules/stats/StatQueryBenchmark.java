package patternkeep.rules.stats;

import com.badlogic.gdx.ai.msg.MessageDispatcher;
import com.google.common.eventbus.AllowConcurrentEvents;
import com.google.common.eventbus.EventBus;
import com.google.common.eventbus.Subscribe;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * A creature's attack, in a crowd where each has two modifiers. The askers come in a shuffled order, so a large crowd
 * pays for its cache misses. It is in the broker's package so that the peers can carry the game's own query.
 */
@State(Scope.Thread)
public class StatQueryBenchmark {
    private static final int BASE = 2;
    private static final int TURNS = 1 << 14;
    private static final List<Modifier> SPELLS = List.of(new DoubleAttackModifier(), new IncreaseDefenseModifier());

    @Param({"10", "100", "1000", "10000"})
    int size;

    private final List<StatBroker.Entry> spells = new ArrayList<>();
    private int[] askers;
    private int[] tenAskers;
    private int turn;

    /** Ids are handed out as in a world: creatures and subscriptions draw from one counter. */
    @Setup
    public void gather() {
        int[] creatures = new int[size];
        int id = 0;
        for (int i = 0; i < size; i++) {
            creatures[i] = ++id;
            for (Modifier spell : SPELLS) {
                spells.add(new StatBroker.Entry(++id, creatures[i], spell));
            }
        }
        askers = new Random(1).ints(TURNS, 0, size).map(i -> creatures[i]).toArray();
        tenAskers = new Random(1)
                .ints(TURNS, 0, 10)
                .map(i -> creatures[i * size / 10])
                .toArray();
    }

    private int nextAsker() {
        return askers[turn++ & (TURNS - 1)];
    }

    @Benchmark
    public int game(Game game) {
        return game.broker.ask(nextAsker(), Stat.ATTACK, BASE);
    }

    /** The same crowd, but only ten of it ever ask. It tells the cache from the broker. */
    @Benchmark
    public int gameWithTenAskers(Game game) {
        return game.broker.ask(tenAskers[turn++ & (TURNS - 1)], Stat.ATTACK, BASE);
    }

    /** The broker of the textbooks: every modifier hears every question, and checks whom it is about. */
    @Benchmark
    public int broadcast() {
        int creature = nextAsker();
        StatQuery query = new StatQuery(Stat.ATTACK, BASE);
        for (StatBroker.Entry entry : spells) {
            if (entry.creature() == creature) {
                answer(entry.modifier(), query);
            }
        }
        return query.value();
    }

    @Benchmark
    public int guava(Guava guava) {
        Question question = new Question(nextAsker(), new StatQuery(Stat.ATTACK, BASE));
        guava.bus.post(question);
        return question.query().value();
    }

    @Benchmark
    public int gdxAi(GdxAi gdxAi) {
        StatQuery query = new StatQuery(Stat.ATTACK, BASE);
        gdxAi.dispatcher.dispatchMessage(nextAsker(), query);
        return query.value();
    }

    private static void answer(Modifier modifier, StatQuery query) {
        if (!query.skipsLaterModifiers()) {
            modifier.answer(query);
        }
    }

    /** The game's broker. */
    @State(Scope.Thread)
    public static class Game {
        private final StatBroker broker = new StatBroker();

        @Setup
        public void subscribe(StatQueryBenchmark crowd) {
            crowd.spells.forEach(entry -> broker.subscribe(entry.id(), entry.creature(), entry.modifier()));
        }
    }

    /** A dispatcher whose message codes are the creatures' ids. */
    @State(Scope.Thread)
    public static class GdxAi {
        private final MessageDispatcher dispatcher = new MessageDispatcher();

        @Setup
        public void subscribe(StatQueryBenchmark crowd) {
            for (StatBroker.Entry entry : crowd.spells) {
                Modifier modifier = entry.modifier();
                dispatcher.addListener(
                        telegram -> {
                            answer(modifier, (StatQuery) telegram.extraInfo);
                            return true;
                        },
                        entry.creature());
            }
        }
    }

    /** One bus for the world. It routes by the event's class alone. */
    @State(Scope.Thread)
    public static class Guava {
        private final EventBus bus = new EventBus();

        @Setup
        public void subscribe(StatQueryBenchmark crowd) {
            crowd.spells.forEach(entry -> bus.register(new Subscriber(entry)));
        }
    }

    private record Question(int creature, StatQuery query) {}

    private record Subscriber(StatBroker.Entry entry) {
        @Subscribe
        @AllowConcurrentEvents
        void hear(Question question) {
            if (question.creature() == entry.creature()) {
                answer(entry.modifier(), question.query());
            }
        }
    }
}
