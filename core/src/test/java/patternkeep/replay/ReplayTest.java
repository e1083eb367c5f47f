package patternkeep.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.input.InputAction;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.replay.format.InMemoryRecorder;
import patternkeep.replay.format.Recording;
import patternkeep.replay.timeline.RandomInputPlayer;
import patternkeep.replay.timeline.YardTestLevel;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.MapLevelRunner;

class ReplayTest {
    private static final Level YARD = YardTestLevel.level();

    private static ReplayPlayback open(byte[] bytes) {
        return ReplayPlayback.of(Recording.of("a.replay", bytes));
    }

    @Property(tries = 4, seed = "2")
    void aReplayShowsThePlayWithoutWhatWasRewoundOver(@ForAll long seed) {
        InMemoryRecorder recorder = new InMemoryRecorder(YARD, seed);
        RandomInputPlayer randomPlayer = new RandomInputPlayer(seed);
        Random random = new Random(seed);
        List<Snapshot> past = new ArrayList<>(List.of(recorder.mapRunner.world().save()));
        for (int step = 0; step < 900; step++) {
            randomPlayer.play(recorder.mapRunner, recorder.timeline);
            past.add(recorder.mapRunner.world().save());
            if (random.nextInt(200) == 0) {
                recorder.timeline.rewindTo(recorder.timeline.currentStep() - random.nextInt(150));
                past.subList(recorder.timeline.currentStep() + 1, past.size()).clear();
            }
        }
        ReplayPlayback replay = open(recorder.closedFile());
        assertThat(replay.length()).isEqualTo(past.size() - 1);
        assertThat(replay.firstDivergence()).isEmpty();
        for (Snapshot expected : past) {
            assertThat(replay.mapRunner().world().save()).isEqualTo(expected);
            replay.step();
        }
        assertThat(replay.segments(50, 400)).isEqualTo(recorder.timeline.segments(50, 400));
        for (int seeks = 0; seeks < 10; seeks++) {
            int step = random.nextInt(past.size());
            replay.seek(step);
            assertThat(replay.mapRunner().world().save()).isEqualTo(past.get(step));
        }
    }

    @Test
    void steppingAnnouncesEventsAndSeekingDoesNot() {
        InMemoryRecorder recorder = new InMemoryRecorder(YARD, 1);
        List<GameEvent> played = new ArrayList<>();
        recorder.mapRunner.events().subscribe(played::add);
        RandomInputPlayer randomPlayer = new RandomInputPlayer(1);
        IntStream.range(0, 300).forEach(step -> recorder.timeline.advance(randomPlayer.nextCommands()));
        ReplayPlayback replay = open(recorder.closedFile());
        List<GameEvent> watched = new ArrayList<>();
        replay.mapRunner().events().subscribe(watched::add);
        replay.seek(299);
        replay.seek(-5);
        while (replay.currentStep() < replay.length()) {
            assertThat(replay.step()).isFalse();
        }
        assertThat(watched).isNotEmpty().isEqualTo(played);
    }

    @Test
    void theFirstDivergingTickIsNamedEvenIfTheWorldHealsAgain() {
        InMemoryRecorder recorder = new InMemoryRecorder(YARD, 1);
        for (int step = 0; step < 200; step++) {
            if (step == 137 || step == 142) {
                recorder.mapRunner
                        .world()
                        .execute(step == 137 ? InputAction.AIM_UP.onPress() : InputAction.AIM_UP.onRelease());
            }
            recorder.timeline.advance(List.of());
        }
        assertThat(open(recorder.closedFile()).firstDivergence()).hasValue(137);
    }

    @Test
    void aReplayCarriesItsLevelButNotItsFolder(@TempDir Path folder) throws IOException {
        Path map = YardTestLevel.copyTo(folder.resolve("private"));
        Level played = LevelLoader.open(map.toString());
        byte[] image = Files.readAllBytes(map.resolveSibling("parts/stone.png"));
        Files.move(map.getParent(), folder.resolve("gone"));
        byte[] bytes = new InMemoryRecorder(played, 1).closedFile();

        Level carried = open(bytes).level();
        assertThat(carried.title()).isEqualTo("The Yard");
        assertThat(new MapLevelRunner(carried.plan(), 1).snapshot())
                .isEqualTo(new MapLevelRunner(played.plan(), 1).snapshot());
        assertThat(carried.scenery().map().tile(1).orElseThrow().image().file().readBytes(1))
                .isEqualTo(image);
        assertThat(new String(bytes, StandardCharsets.ISO_8859_1)).doesNotContain("private");
    }

    @Test
    void aTurkishMachineWritesTheSameBytesAndTheSameJson() {
        Supplier<List<Object>> record = () -> {
            byte[] bytes = new InMemoryRecorder(YARD, 3).playRandomly(3, 200).closedFile();
            ReplayPlayback replay = open(bytes);
            replay.seek(200);
            return List.of(
                    ByteBuffer.wrap(bytes), WorldStateJson.of(replay.mapRunner().world()));
        };
        List<Object> usual = record.get();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(record.get()).isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }
}
