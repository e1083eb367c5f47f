package patternkeep.tools.lens;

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
import patternkeep.rules.Dice;
import patternkeep.tools.lens.marks.Mark;
import patternkeep.tools.lens.marks.Marks;
import patternkeep.tools.lens.marks.Scanner;
import patternkeep.tools.lens.probe.Code;
import patternkeep.tools.lens.probe.Detail;
import patternkeep.tools.lens.probe.Rerun;
import patternkeep.tools.lens.probe.Rig;
import patternkeep.tools.lens.trace.Budget;
import patternkeep.tools.lens.trace.Recorder;
import patternkeep.tools.lens.trace.Trace;

class LookingTest {
    private static void lookAtEverything(Review review, List<Mark> marks) {
        for (Mark mark : marks) {
            Trace trace = review.trace(mark).folded();
            assertThat(trace.calls().get(0).caption()).isEqualTo(mark.words());
            assertThat(Play.LENS.source(trace.calls().get(0))).isPresent();
        }
        review.latest()
                .ifPresent(mark -> review.whatIf(
                        mark,
                        copy -> copy.world()
                                .combat()
                                .hit(copy.world().roster().player().orElseThrow(), 1_000)));
    }

    @Property(tries = 3, seed = "5")
    void aPlayIsTheSameWithAndWithoutLooking(@ForAll long seed) {
        Play alone = Play.brawl().mash(new Dice(seed), 180);
        Play watched = Play.brawl();
        Dice dice = new Dice(seed);
        for (int step = 0; step < 180; step += 60) {
            Review review = watched.mash(dice, 60).review();
            lookAtEverything(review, review.marksFrom(step));
            Anatomy.of(watched.world(), 1);
        }
        assertThat(watched.checksum()).isEqualTo(alone.checksum());
        assertThat(watched.events).isNotEmpty().isEqualTo(alone.events);
    }

    @ParameterizedTest
    @EnumSource
    void theProbedRulesGiveTheChecksumOfThePlainOnes(Detail detail) {
        Play play = Play.brawl().mash(new Dice(8), 130);
        Rerun rerun =
                new Rig(Code.ofGame(), detail).resume(play.stretches().get(0).start());
        Scanner scanner = new Scanner(0);
        Recorder recorder = new Recorder(Budget.MARK, Optional.empty());
        Spotlight all = new Spotlight(scanner, recorder, List.of(), call -> true, call -> true);
        play.stretches().forEach(stretch -> stretch.steps().forEach(commands -> rerun.step(commands, all)));
        assertThat(rerun.save().checksum()).isEqualTo(play.checksum());
        assertThat(Marks.worthShowing(scanner.found())).isEqualTo(play.review().marks());
    }

    @Test
    void lookingWritesNoFile(@TempDir Path folder) throws IOException {
        Play play = Play.ambush();
        Path witness = folder.resolve("witness");
        try (Recording writes = new Recording()) {
            writes.enable("jdk.FileWrite").withThreshold(Duration.ZERO);
            writes.start();
            lookAtEverything(play.review(), play.review().marks());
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
        CompletableFuture<Void> warming =
                Play.LENS.warmUp(Play.alone("player").world().save());
        assertThat(Play.ambush().latestTrace().folded().calls()).hasSize(4);
        warming.join();
    }
}
