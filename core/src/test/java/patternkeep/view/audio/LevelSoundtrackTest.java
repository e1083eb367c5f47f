package patternkeep.view.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import patternkeep.level.LevelLoader;
import patternkeep.level.LevelTheme;
import patternkeep.level.Scenery;
import patternkeep.rules.HasTextId;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levels.StartingEquipment;
import patternkeep.rules.machines.FlameVent;
import patternkeep.rules.machines.LevelTrapsAndLifts;
import patternkeep.rules.machines.SawBlade;
import patternkeep.rules.physics.MachineMovementPath;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;

class LevelSoundtrackTest {
    private static final FlameVent VENT = new FlameVent(14, 1, 3, 200, 0);

    private final SpySpeaker speaker = new SpySpeaker();
    private final MapLevelRunner mapRunner = hall();
    private final List<Scenery.Lamp> lamps = new ArrayList<>();
    private final LevelSoundtrack soundtrack = new LevelSoundtrack(
            speaker,
            new Scenery(LevelLoader.lessonHall().scenery().map(), LevelTheme.THRONE, lamps, List.of(), List.of()),
            mapRunner);

    @Test
    void theMusicFollowsTheKingsFightBackAndForth() {
        Creature king = mapRunner.world().spawn(CreatureSpec.of(CreatureKind.KING, 90, 1));
        Snapshot asleep = mapRunner.world().save();
        assertThat(afterATick()).containsKeys("music-throne", "ambience-throne");

        mapRunner.world().combat().hit(king, 1);
        assertThat(afterATick()).containsKey("music-boss");

        king.dropHealthToZero();
        assertThat(afterATick()).containsKey("music-ending");

        mapRunner.resume(asleep);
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
                    .isEqualTo(VENT.burns(mapRunner.world().ticks()));
        }
    }

    @Test
    void aBladeIsHeardFromItsSideUntilTheWorldStandsStill() {
        assertThat(afterATick().get("near-blade").pan()).isNegative();

        for (int frame = 0; frame < 60; frame++) {
            speaker.played.clear();
            soundtrack.keepPlaying();
        }
        assertThat(speaker.played).containsOnlyKeys("music-throne", "ambience-throne");
    }

    @Test
    void everySettingHasItsMusicAndAmbience() {
        Path sounds = Path.of(System.getProperty("assets.dir"), "sound");

        assertThat(HasTextId.ids(LevelTheme.values())).allSatisfy(id -> {
            assertThat(sounds.resolve("music-" + id + ".wav")).exists();
            assertThat(sounds.resolve("ambience-" + id + ".wav")).exists();
        });
    }

    private Map<String, LoudnessAndPan> afterATick() {
        mapRunner.advance(List.of());
        speaker.played.clear();
        soundtrack.keepPlaying();
        return speaker.played;
    }

    /** The player stands at x = 10, between a blade and a vent. */
    private static MapLevelRunner hall() {
        TileGrid tiles = new TileGrid(100, 10);
        for (int column = 0; column < 100; column++) {
            tiles.set(column, 0, TileType.SOLID);
        }
        SawBlade blade = new SawBlade(new MachineMovementPath(4, 2, 2, 0, 120, 0));
        LevelTrapsAndLifts machines = new LevelTrapsAndLifts(List.of(), List.of(blade), List.of(VENT), List.of());
        CreatureSpec player = CreatureSpec.of(CreatureKind.PLAYER, 10, 1);
        return new MapLevelRunner(
                new LevelPlan(
                        tiles, player, StartingEquipment.NONE, List.of(), List.of(), List.of(), machines, List.of()),
                1);
    }
}
