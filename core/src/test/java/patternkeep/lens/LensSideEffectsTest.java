package patternkeep.lens;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.events.LensEventDetector;
import patternkeep.lens.events.LensEventSelector;
import patternkeep.lens.instrument.InstrumentationLevel;
import patternkeep.lens.instrument.InstrumentedGame;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TraceLimits;
import patternkeep.lens.trace.TraceRecorder;
import patternkeep.rules.SeededRandom;

class LensSideEffectsTest {
    private static void traceEverything(EventHistory history, List<LensEvent> events) {
        for (LensEvent event : events) {
            CallTrace trace = history.trace(event).folded();
            assertThat(trace.calls().get(0).caption()).isEqualTo(event.description());
            assertThat(RecordedGameFixture.LENS.source(trace.calls().get(0))).isPresent();
        }
        history.latestImportantEvent()
                .ifPresent(event -> history.whatIf(
                        event,
                        copy -> copy.world()
                                .combat()
                                .hit(copy.world().roster().player().orElseThrow(), 1_000)));
    }

    @Property(tries = 3, seed = "5")
    void aGameIsTheSameWithAndWithoutTheLens(@ForAll long seed) {
        RecordedGameFixture alone =
                RecordedGameFixture.fightWithThreeEnemies().pressRandomButtons(new SeededRandom(seed), 180);
        RecordedGameFixture watched = RecordedGameFixture.fightWithThreeEnemies();
        SeededRandom random = new SeededRandom(seed);
        for (int step = 0; step < 180; step += 60) {
            EventHistory history = watched.pressRandomButtons(random, 60).history();
            traceEverything(history, history.eventsFrom(step));
            CreaturePatternObjects.of(watched.world(), 1);
        }
        assertThat(watched.checksum()).isEqualTo(alone.checksum());
        assertThat(watched.events).isNotEmpty().isEqualTo(alone.events);
    }

    @ParameterizedTest
    @EnumSource
    void theInstrumentedRulesGiveTheSameChecksum(InstrumentationLevel level) {
        RecordedGameFixture play =
                RecordedGameFixture.fightWithThreeEnemies().pressRandomButtons(new SeededRandom(8), 130);
        InstrumentedGame.Run rerun = new InstrumentedGame(LensClassAndSourceReader.ofGame(), level)
                .resume(play.segments().get(0).start());
        LensEventDetector detector = new LensEventDetector(0);
        TraceRecorder all =
                new EventTraceRecorder(TraceLimits.EVENT, Optional.empty(), detector, List.of(), call -> true);
        play.segments().forEach(segment -> segment.steps().forEach(commands -> rerun.step(commands, detector, all)));
        assertThat(rerun.save().checksum()).isEqualTo(play.checksum());
        assertThat(LensEventSelector.worthShowing(detector.events()))
                .isEqualTo(play.history().events());
    }

    @Test
    void theLensWritesNoFile(@TempDir Path folder) throws IOException {
        RecordedGameFixture play = RecordedGameFixture.goblinHitThroughTwoShields();
        Path witness = folder.resolve("witness");
        try (Recording writes = new Recording()) {
            writes.enable("jdk.FileWrite").withThreshold(Duration.ZERO);
            writes.start();
            traceEverything(play.history(), play.history().events());
            // Shows that a write would have been noticed.
            Files.writeString(witness, "seen");
            writes.stop();
            writes.dump(folder.resolve("writes.jfr"));
        }
        assertThat(RecordingFile.readAllEvents(folder.resolve("writes.jfr")))
                .filteredOn(event -> event.getThread()
                        .getJavaName()
                        .equals(Thread.currentThread().getName()))
                .extracting((RecordedEvent event) -> event.getString("path"))
                .containsOnly(witness.toString());
    }

    @Test
    void theLensCanBeUsedWhileItWarmsUp() {
        CompletableFuture<Void> warming = RecordedGameFixture.LENS.warmUp(
                RecordedGameFixture.alone("player").world().save());
        assertThat(RecordedGameFixture.goblinHitThroughTwoShields()
                        .latestTrace()
                        .folded()
                        .calls())
                .hasSize(4);
        warming.join();
    }
}
