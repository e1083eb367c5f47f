package patternkeep.tools.replays;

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
import patternkeep.rules.commands.Action;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;
import patternkeep.tools.tape.Studio;
import patternkeep.tools.tape.Tape;
import patternkeep.tools.timeline.Courtyard;
import patternkeep.tools.timeline.Masher;

class ReplayTest {
    private static final Level YARD = Courtyard.level();

    private static Replay open(byte[] bytes) {
        return Replay.of(Tape.of("a.replay", bytes));
    }

    @Property(tries = 4, seed = "2")
    void aReplayShowsThePlayWithoutWhatWasRewoundOver(@ForAll long seed) {
        Studio studio = new Studio(YARD, seed);
        Masher masher = new Masher(seed);
        Random random = new Random(seed);
        List<Snapshot> past = new ArrayList<>(List.of(studio.quest.world().save()));
        for (int step = 0; step < 900; step++) {
            masher.play(studio.quest, studio.timeline);
            past.add(studio.quest.world().save());
            if (random.nextInt(200) == 0) {
                studio.timeline.rewindTo(studio.timeline.now() - random.nextInt(150));
                past.subList(studio.timeline.now() + 1, past.size()).clear();
            }
        }
        Replay replay = open(studio.sealed());
        assertThat(replay.length()).isEqualTo(past.size() - 1);
        assertThat(replay.firstDivergence()).isEmpty();
        for (Snapshot expected : past) {
            assertThat(replay.quest().world().save()).isEqualTo(expected);
            replay.step();
        }
        assertThat(replay.stretches(50, 400)).isEqualTo(studio.timeline.stretches(50, 400));
        for (int seeks = 0; seeks < 10; seeks++) {
            int step = random.nextInt(past.size());
            replay.seek(step);
            assertThat(replay.quest().world().save()).isEqualTo(past.get(step));
        }
    }

    @Test
    void steppingIsHeardAndSeekingIsNot() {
        Studio studio = new Studio(YARD, 1);
        List<GameEvent> played = new ArrayList<>();
        studio.quest.events().subscribe(played::add);
        Masher masher = new Masher(1);
        IntStream.range(0, 300).forEach(step -> studio.timeline.advance(masher.commands()));
        Replay replay = open(studio.sealed());
        List<GameEvent> watched = new ArrayList<>();
        replay.quest().events().subscribe(watched::add);
        replay.seek(299);
        replay.seek(-5);
        while (replay.now() < replay.length()) {
            assertThat(replay.step()).isFalse();
        }
        assertThat(watched).isNotEmpty().isEqualTo(played);
    }

    @Test
    void theFirstDivergingTickIsNamedEvenIfTheWorldHealsAgain() {
        Studio studio = new Studio(YARD, 1);
        for (int step = 0; step < 200; step++) {
            if (step == 137 || step == 142) {
                studio.quest.world().execute(step == 137 ? Action.AIM_UP.onPress() : Action.AIM_UP.onRelease());
            }
            studio.timeline.advance(List.of());
        }
        assertThat(open(studio.sealed()).firstDivergence()).hasValue(137);
    }

    @Test
    void aReplayCarriesItsLevelButNotItsFolder(@TempDir Path folder) throws IOException {
        Path map = Courtyard.copyTo(folder.resolve("private"));
        Level played = Levels.open(map.toString());
        byte[] image = Files.readAllBytes(map.resolveSibling("parts/stone.png"));
        Files.move(map.getParent(), folder.resolve("gone"));
        byte[] bytes = new Studio(played, 1).sealed();

        Level carried = open(bytes).level();
        assertThat(carried.title()).isEqualTo("The Yard");
        assertThat(new Quest(carried.plan(), 1).moment()).isEqualTo(new Quest(played.plan(), 1).moment());
        assertThat(carried.scenery()
                        .map()
                        .tile(1)
                        .orElseThrow()
                        .picture()
                        .file()
                        .bytes(1))
                .isEqualTo(image);
        assertThat(new String(bytes, StandardCharsets.ISO_8859_1)).doesNotContain("private");
    }

    @Test
    void aTurkishMachineWritesTheSameBytesAndTheSameJson() {
        Supplier<List<Object>> record = () -> {
            byte[] bytes = new Studio(YARD, 3).mash(3, 200).sealed();
            Replay replay = open(bytes);
            replay.seek(200);
            return List.of(ByteBuffer.wrap(bytes), StateJson.of(replay.quest().world()));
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
