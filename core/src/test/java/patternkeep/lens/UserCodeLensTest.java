package patternkeep.lens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TraceStep;
import patternkeep.lens.trace.TracedCall;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.rules.behaviour.ChaseBehaviour;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.script.GameConsole;
import patternkeep.script.InstalledUserClasses;
import patternkeep.usercode.runtime.UserCodeException;
import patternkeep.view.lens.model.TraceStepper;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class UserCodeLensTest {
    private static final String SUMMING = """
class Summing extends Shield {
    enum Size { SMALL, LARGE }
    public int absorb(int damage) {
        List<Integer> parts = new ArrayList<>(List.of(1, 2));
        parts.stream().map(Math::abs).count();
        int kept = switch (Size.values()[1]) { case SMALL -> 0; case LARGE -> sum(parts); };
        return next().absorb(damage - kept);
    }
    static int sum(List<Integer> parts) {
        return parts.get(0) + parts.get(1);
    }
}""";
    private static final String LOOPING = """
class Looping implements Behaviour {
    public void act(Enemy self) {
        int rounds = 0;
        while (rounds >= 0) {
            rounds = (rounds + 1) % 10;
        }
    }
}""";
    private static final String DIVIDING = """
class Dividing extends Shield {
    int hits;
    public int absorb(int damage) {
        hits++;
        return next().absorb(damage / (damage - 7));
    }
    public String label() {
        return new String[] {"new", "used"}[hits];
    }
}""";

    private final Lens lens = new Lens();
    private InstalledUserClasses installed;

    @BeforeAll
    void compile() {
        installed = new InstalledUserClasses(List.of(SUMMING, LOOPING, DIVIDING));
    }

    @AfterAll
    void uninstall() {
        installed.close();
    }

    @Test
    void aTraceHasTheUsersLinesAndValuesAndNothingOfTheMeter() {
        EventHistory history = hitThrough("Summing");
        CallTrace trace = history.trace(history.latestImportantEvent().orElseThrow());

        List<TracedCall> own = trace.folded().calls().stream()
                .filter(call -> call.file().equals("Summing.java"))
                .toList();
        assertThat(own).map(TracedCall::method).containsExactly("absorb", "sum");
        assertThat(own.get(0).lines()).containsExactly(4, 5, 6, 7);
        assertThat(lens.source(own.get(0)).orElseThrow().text(7)).contains("damage - kept");
        assertThat(trace.calls())
                .noneMatch(call ->
                        call.file().contains("usercode") || call.method().contains("$"));
        TraceStep last = trace.steps().stream()
                .filter(step -> step.callId() == own.get(0).id())
                .reduce((a, b) -> b)
                .orElseThrow();
        assertThat(last.locals())
                .map(local -> local.name() + "=" + local.value())
                .containsExactly("parts=[1, 2]", "kept=3");
    }

    @Test
    void aWhatIfRemovesTheUsersShield() {
        EventHistory history = hitThrough("Summing");

        WhatIfResult result = history.whatIf(
                history.latestImportantEvent().orElseThrow(), copy -> GameConsole.runOnce(copy, "remove shield3"));

        assertThat(result.originalDescription()).contains("11 got through");
        assertThat(result.alternativeDescription()).contains("for 14").doesNotContain("11");
    }

    @Test
    void aTickWithAnEndlessLoopIsTracedUpToTheLimitAndEndsInTheLoop() {
        LevelRunner runner = withGoblin("use goblin2 Looping");
        RewindTimeline timeline = new RewindTimeline(runner);
        assertThatThrownBy(() -> timeline.advance(List.of())).isInstanceOf(UserCodeException.class);

        EventHistory history = lens.open(List.of(timeline.failedSegment().orElseThrow()));
        LensEvent failure = history.findFailure().orElseThrow();

        assertThat(failure.description()).contains("more than 100,000 steps");
        assertThat(history.trace(failure).cutReason()).isPresent();
        assertThat(placeOfFailure(history, failure)).matches("Looping.java:[45]");
        assertThat(history.after(failure)).isEqualTo(history.before(failure));
    }

    @Test
    void aConsoleLineThatFailedIsTracedWithItsMacroAndItsNames() {
        LevelRunner runner = withGoblin("spawn goblin grub");
        GameConsole.runOnce(runner, "use goblin3 Dividing");
        List<String> lines = List.of("macro poke", "hit grub 7", "end", "do poke");

        EventHistory history =
                lens.open(List.of(), new FailureBetweenTicks(runner.world().save(), lines));
        LensEvent failure = history.findFailure().orElseThrow();

        assertThat(failure.description()).isEqualTo("DamageChain.hit threw ArithmeticException: / by zero");
        assertThat(placeOfFailure(history, failure)).isEqualTo("Dividing.java:5");
        assertThat(history.events()).containsExactly(failure);
    }

    @Test
    void aLabelThatFailedOnTheScreenIsTraced() {
        LevelRunner runner = withGoblin("use player Dividing");
        Creature player = runner.world().roster().player().orElseThrow();
        player.chain().hit(8);
        player.chain().hit(8);

        EventHistory history =
                lens.open(List.of(), new FailureBetweenTicks(runner.world().save(), List.of()));

        assertThat(placeOfFailure(history, history.findFailure().orElseThrow())).isEqualTo("Dividing.java:8");
    }

    /** It runs last, because the lens must instrument the rules again after it. */
    @Test
    @Order(Integer.MAX_VALUE)
    void theLensFollowsAReload() {
        TracedCall call = hitThroughCall();
        try (InstalledUserClasses ignored = new InstalledUserClasses(List.of(SUMMING.replace("kept", "held")))) {
            assertThat(lens.source(call).orElseThrow().text(7)).contains("damage - held");
        } finally {
            installed.code.install();
        }
    }

    private TracedCall hitThroughCall() {
        EventHistory history = hitThrough("Summing");
        return history.trace(history.latestImportantEvent().orElseThrow()).calls().stream()
                .filter(call -> call.file().equals("Summing.java"))
                .findFirst()
                .orElseThrow();
    }

    private static String placeOfFailure(EventHistory history, LensEvent failure) {
        TraceStepper stepper = new TraceStepper(history.trace(failure));
        stepper.goToFailure();
        return stepper.cursor().call().file() + ":" + stepper.cursor().step().line();
    }

    private EventHistory hitThrough(String shield) {
        RecordedGameFixture play = new RecordedGameFixture(withGoblin("use player " + shield));
        return lens.open(play.until(() -> play.hero().health() < 100).segments());
    }

    private static LevelRunner withGoblin(String statement) {
        RecordedGameFixture play = RecordedGameFixture.alone("player");
        play.world().spawn(CreatureSpec.of(CreatureKind.GOBLIN, 1.5, 0)).add(new EnemyBrain(new ChaseBehaviour(), 1.5));
        GameConsole.runOnce(play.levelRunner, statement);
        return play.levelRunner;
    }
}
