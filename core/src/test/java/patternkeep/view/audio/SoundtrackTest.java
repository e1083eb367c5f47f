package patternkeep.view.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import patternkeep.rules.Named;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.Outfit;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.machines.Blade;
import patternkeep.rules.machines.Machines;
import patternkeep.rules.machines.Vent;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.Track;
import patternkeep.tools.levels.Levels;
import patternkeep.tools.levels.Scenery;
import patternkeep.tools.levels.Setting;

class SoundtrackTest {
    private static final Vent VENT = new Vent(14, 1, 3, 200, 0);

    private final Listener speaker = new Listener();
    private final Quest quest = hall();
    private final List<Scenery.Lamp> lamps = new ArrayList<>();
    private final Soundtrack soundtrack = new Soundtrack(
            speaker, new Scenery(Levels.hall().scenery().map(), Setting.THRONE, lamps, List.of(), List.of()), quest);

    @Test
    void theMusicFollowsTheKingsFightBackAndForth() {
        Creature king = quest.world().spawn(Recruit.of(Kind.KING, 90, 1));
        Snapshot asleep = quest.world().save();
        assertThat(afterATick()).containsKeys("music-throne", "ambience-throne");

        quest.world().combat().hit(king, 1);
        assertThat(afterATick()).containsKey("music-boss");

        king.fall();
        assertThat(afterATick()).containsKey("music-ending");

        quest.resume(asleep);
        assertThat(afterATick()).containsKey("music-throne");
    }

    @Test
    void onlyANearTorchCrackles() {
        lamps.add(new Scenery.Lamp(false, 10, 2, 5, 0));
        lamps.add(new Scenery.Lamp(true, 30, 2, 5, 0));
        assertThat(afterATick()).doesNotContainKey("near-torch");

        lamps.add(new Scenery.Lamp(true, 13, 2, 5, 0));
        assertThat(afterATick().get("near-torch").pan()).isPositive();
    }

    @Test
    void aVentRoarsOnlyWhileItBurns() {
        for (int i = 0; i < VENT.periodTicks(); i++) {
            assertThat(afterATick().containsKey("near-vent"))
                    .isEqualTo(VENT.burns(quest.world().ticks()));
        }
    }

    @Test
    void aBladeIsHeardFromItsSideUntilTheWorldStandsStill() {
        assertThat(afterATick().get("near-blade").pan()).isNegative();

        for (int frame = 0; frame < 60; frame++) {
            speaker.heard.clear();
            soundtrack.keepPlaying();
        }
        assertThat(speaker.heard).containsOnlyKeys("music-throne", "ambience-throne");
    }

    @Test
    void everySettingHasItsMusicAndAmbience() {
        Path sounds = Path.of(System.getProperty("assets.dir"), "sound");

        assertThat(Named.ids(Setting.values())).allSatisfy(id -> {
            assertThat(sounds.resolve("music-" + id + ".wav")).exists();
            assertThat(sounds.resolve("ambience-" + id + ".wav")).exists();
        });
    }

    private Map<String, Heard> afterATick() {
        quest.advance(List.of());
        speaker.heard.clear();
        soundtrack.keepPlaying();
        return speaker.heard;
    }

    /** The player stands at x = 10, between a blade and a vent. */
    private static Quest hall() {
        TileGrid tiles = new TileGrid(100, 10);
        for (int column = 0; column < 100; column++) {
            tiles.set(column, 0, Ground.SOLID);
        }
        Blade blade = new Blade(new Track(4, 2, 2, 0, 120, 0));
        Machines machines = new Machines(List.of(), List.of(blade), List.of(VENT), List.of());
        Recruit player = Recruit.of(Kind.PLAYER, 10, 1);
        return new Quest(
                new LevelPlan(tiles, player, Outfit.NOVICE, List.of(), List.of(), List.of(), machines, List.of()), 1);
    }
}
