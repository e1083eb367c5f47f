package patternkeep.tools.saves;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.rules.commands.Action;
import patternkeep.rules.history.Moment;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.levels.Level;
import patternkeep.tools.replays.Replay;
import patternkeep.tools.replays.ReplayShelf;
import patternkeep.tools.tape.Studio;
import patternkeep.tools.tape.TapeLabel;
import patternkeep.tools.tape.TapeWriter;
import patternkeep.tools.timeline.Courtyard;
import patternkeep.tools.timeline.Entry;
import patternkeep.tools.timeline.Masher;
import patternkeep.tools.timeline.Timeline;

class SavesTest {
    private static final Level YARD = Courtyard.level();

    @TempDir
    Path home;

    private final List<String> notices = new CopyOnWriteArrayList<>();

    private Play begin() {
        return Play.begin(home, YARD, new Quest(YARD.plan(), 1), notices::add);
    }

    private Path played(int steps) {
        try (Play play = begin()) {
            IntStream.range(0, steps).forEach(step -> play.timeline().advance(List.of()));
        }
        return offer().file();
    }

    private Offer offer() {
        return new Saves(home, notices::add).offer().orElseThrow();
    }

    private Play resume() {
        return new Saves(home, notices::add).resume(offer(), level -> level).orElseThrow();
    }

    private Replay lastReplay() {
        return Replay.open(new ReplayShelf(home).last());
    }

    @Test
    void continuingEqualsNeverHavingStopped() {
        for (int seed = 0; seed < 3; seed++) {
            Random random = new Random(seed);
            Quest alone = new Quest(YARD.plan(), 1);
            Timeline unbroken = new Timeline(alone);
            Play play = begin();
            for (int sitting = 0; sitting < 3; sitting++) {
                long keys = random.nextLong();
                int steps = 100 + random.nextInt(400);
                new Masher(keys).play(alone, unbroken, steps);
                new Masher(keys).play(play.quest(), play.timeline(), steps);
                play.close();
                play = resume();
                if (alone.world().outcome() == Outcome.LOST) {
                    alone.retry();
                    unbroken.cut("retry");
                }
                assertThat(play.quest().moment()).isEqualTo(alone.moment());

                int earlier = unbroken.now() - random.nextInt(90);
                unbroken.rewindTo(earlier);
                play.timeline().rewindTo(earlier);
                assertThat(play.quest().moment()).isEqualTo(alone.moment());
            }
            play.close();
            assertThat(lastReplay().length()).isEqualTo(unbroken.now());
            assertThat(lastReplay().firstDivergence()).isEmpty();
        }
        assertThat(notices).isEmpty();
    }

    @Test
    void aDeadFighterContinuesAtTheCheckpoint() {
        double x;
        try (Play play = begin()) {
            while (!play.quest().hasCheckpoint() && play.timeline().now() < 200) {
                play.timeline().advance(List.of(Action.RIGHT.onPress()));
            }
            x = play.quest().player().body().x();
            play.timeline().advance(List.of());
            play.quest().player().shift(0, -20);
            play.timeline().cut("move into a pit");
            play.timeline().advance(List.of());
        }
        assertThat(offer())
                .extracting(Offer::title, Offer::point, Offer::hasCheckpoint)
                .containsExactly("The Yard", Offer.Point.RETRY, true);
        try (Play play = resume()) {
            assertThat(play.quest().player().alive()).isTrue();
            assertThat(play.quest().player().body().x()).isEqualTo(x);
        }
    }

    @Test
    void aFinishedLevelLeadsToTheNextAndItsVeteranSurvivesContinueAndRestart() {
        try (Play play = begin()) {
            play.quest().world().decide(Outcome.WON);
            play.finish(play.reporter().report(), Boon.HASTE);
        }
        assertThat(offer().point()).isEqualTo(Offer.Point.NEXT_LEVEL);
        resume().close();
        assertThat(offer().point()).isEqualTo(Offer.Point.QUIT);
        try (Play play = resume()) {
            assertThat(play.quest().world().outcome()).isEqualTo(Outcome.PLAYING);
            assertThat(play.quest().player().progress().level()).isEqualTo(2);
            assertThat(play.quest().player().progress().rank(Boon.HASTE)).isEqualTo(1);
            assertThat(play.quest().player().progress().totals().levels()).isEqualTo(1);
            assertThat(play.quest().restarted(5).player().progress().level()).isEqualTo(2);
        }
    }

    @Test
    void aTornEndCostsOnlyThatEnd() throws IOException {
        Path file = played(200);
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 3));
        try (Play play = resume()) {
            assertThat(play.quest().world().ticks()).isBetween(170, 200);
        }
        assertThat(notices).isEmpty();
    }

    @Test
    void aDamagedSaveIsKeptAsideAndThePreviousOneOffered() throws IOException {
        Path previous = played(10);
        Path file = played(200);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 4;
        Files.write(file, bytes);
        assertThat(offer().file()).isEqualTo(previous);
        assertThat(file.resolveSibling(file.getFileName() + ".kept-1")).hasBinaryContent(bytes);
        assertThat(notices).singleElement().asString().contains("is damaged", "kept as");
    }

    @Test
    void aSaveWhoseCheckpointIsNonsenseIsKeptAsideToo() throws IOException {
        Path previous = played(10);
        Snapshot junk = new SnapshotWriter().whole(7).finish();
        Snapshot ledger =
                new SnapshotWriter().flag(false).whole(1).whole(0).part(junk).finish();
        TapeWriter writer = new TapeWriter("forged", YARD.files());
        writer.add(new Entry.Keyframe(
                new Moment(new Quest(YARD.plan(), 1).world().save(), ledger), ""));
        Files.write(previous.resolveSibling("000009.save"), writer.takeFile(true));
        assertThat(new Saves(home, notices::add).resume(offer(), level -> level))
                .isEmpty();
        assertThat(offer().file()).isEqualTo(previous);
    }

    @Test
    void oldFilesArePrunedButANewerGamesAreRefusedAndLeftUntouched() throws IOException {
        Path file = played(10);
        byte[] newer = Studio.newer(Files.readAllBytes(file));
        Files.write(file, newer);
        Files.write(new ReplayShelf(home).last(), newer);
        assertThat(new Saves(home, notices::add).offer()).isEmpty();
        assertThat(notices).singleElement().asString().contains("newer Patternkeep");

        IntStream.rangeClosed(1, 12).forEach(this::played);
        assertThat(file).hasBinaryContent(newer);
        assertThat(home.resolve("replays/000001.replay")).hasBinaryContent(newer);
        assertThat(home.resolve("saves").toFile().list()).hasSize(5 + 5 + 1);
        assertThat(new ReplayShelf(home).list())
                .extracting(TapeLabel::steps)
                .containsExactly(12, 11, 10, 9, 8, 7, 6, 5, 4, 3);
    }

    @Test
    void aDiskThatCannotBeWrittenIsOneNoticeAndARunningGame() throws IOException {
        home = Files.createFile(home.resolve("not-a-folder"));
        try (Play play = begin()) {
            new Masher(1).play(play.quest(), play.timeline(), 200);
            assertThat(play.timeline().rewindTo(100)).isTrue();
        }
        assertThat(notices).singleElement().asString().contains("not being saved");
    }

    @Test
    void aDiskThatHangsCannotFillTheMemory() {
        Backlog backlog = new Backlog();
        List<Boolean> answers = Stream.generate(() -> backlog.add(writer -> {}, Backlog.MOST_BYTES / 4))
                .limit(9)
                .toList();
        assertThat(answers).containsOnlyOnce(false);
        assertThat(backlog.take()).hasSize(4);
    }
}
