package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.rules.machines.FlameVent;
import patternkeep.rules.machines.LevelTrapsAndLifts;
import patternkeep.rules.machines.SawBlade;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.LiftPlatform;
import patternkeep.rules.physics.MachineMovementPath;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.physics.Zone;

class GeometryTest {
    /** From x = 9 to 11, and from y = 20 to 24. */
    private final Body box = new Body(2, 4, 10, 20);

    @ParameterizedTest
    @CsvSource({
        "10, 22, 0, true",
        "16, 22, 5, true",
        "16.1, 22, 5, false",
        "4, 22, 5, true",
        "3.9, 22, 5, false",
        "10, 29, 5, true",
        "10, 29.1, 5, false",
        "10, 15, 5, true",
        "10, 14.9, 5, false",
        "14, 28, 5, true",
        "14, 28.1, 5, false",
        "6, 16, 5, true",
        "5.9, 16, 5, false"
    })
    void reachIsMeasuredFromTheNearestPointOfABody(double x, double y, double reach, boolean near) {
        assertThat(box.isNear(x, y, reach)).isEqualTo(near);
    }

    @ParameterizedTest
    @CsvSource({
        "11, 0, 99, 99, false", "10.9, 0, 99, 99, true", "0, 24, 99, 99, false", "0, 23.9, 99, 99, true",
        "0, 0, 9, 99, false", "0, 0, 9.1, 99, true", "0, 0, 99, 20, false", "0, 0, 99, 20.1, true"
    })
    void touchingIsNotOverlapping(double left, double bottom, double right, double top, boolean overlaps) {
        assertThat(box.overlaps(left, bottom, right, top)).isEqualTo(overlaps);
    }

    @ParameterizedTest
    @CsvSource({"2, 3, true", "1, 3, false", "3, 3, false", "2, 2, false", "2, 4, false"})
    void aZonesEdgesAreNotPartOfIt(double x, double y, boolean inside) {
        assertThat(new Zone(1, 2, 3, 4).contains(x, y)).isEqualTo(inside);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.9, 0", "-0.1, -1", "-1, -1", "-1.1, -2", "1e12, 1000000000", "-1e12, -1000000000"})
    void aCoordinateBelongsToTheTileAtOrBelowIt(double coordinate, int cell) {
        assertThat(Terrain.cell(coordinate)).isEqualTo(cell);
    }

    @Test
    void aLevelHasWallsAtItsSidesSkyAboveAndAPitBelow() {
        TileGrid tiles = TextLevels.of("=^=\n%=^").tiles();
        for (int[] outside : new int[][] {{-1, 1}, {3, 0}, {0, -1}, {0, 2}}) {
            tiles.set(outside[0], outside[1], TileType.CRACKED);
        }

        assertThat(List.of(tiles.width(), tiles.height())).containsExactly(3, 2);
        assertThat(List.of(tiles.at(-1, 0), tiles.at(3, 0))).containsOnly(TileType.SOLID);
        assertThat(List.of(tiles.at(0, -1), tiles.at(0, 2))).containsOnly(TileType.AIR);
        assertThat(List.of(tiles.at(0, 0), tiles.at(2, 0), tiles.at(0, 1)))
                .containsExactly(TileType.CRACKED, TileType.SPIKES, TileType.PLATFORM);
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 2.5, 6.5, 2.5, false", "6.5, 2.5, 0.5, 2.5, false", "3.5, 0.5, 3.5, 4.5, false",
                "3.5, 4.5, 3.5, 0.5, false",
        "1.5, 0.5, 5.5, 4.5, false", "0.5, 1.9, 6.5, 1.9, true", "0.5, 2.5, 2.9, 2.5, true",
                "0.5, 2.5, 3.1, 2.5, false",
        "3.5, 0.5, 3.5, 1.9, true", "3.5, 0.5, 3.5, 2.1, false", "2.5, 2.6, 3.4, 3.5, true", "1, 1, 1, 1, true"
    })
    void onlyStoneOnTheLineItselfBlocksSight(double fromX, double fromY, double toX, double toY, boolean clear) {
        Terrain pillar =
                TextLevels.of(".......\n.......\n...#...\n.......\n.......").tiles();

        assertThat(pillar.hasLineOfSight(fromX, fromY, toX, toY)).isEqualTo(clear);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0", "1, 1, 45", "0, 1, 90", "-1, 0, 180", "0, -1, 270", "1, -1, 315"})
    void anglesGoAnticlockwiseFromTheRight(double dx, double dy, int degrees) {
        double length = Math.hypot(dx, dy);

        assertThat(Angles.of(dx, dy)).isEqualTo(degrees);
        assertThat(Angles.cos(degrees - 360) * length).isCloseTo(dx, within(1e-9));
        assertThat(Angles.sin(degrees + 360) * length).isCloseTo(dy, within(1e-9));
    }

    /** The head start is 100 of 1,000 ticks, and each rest takes 4% of the period on either side of its end. */
    @ParameterizedTest
    @CsvSource({"-100, 0", "-60, 0", "45, 0.15625", "150, 0.5", "360, 1", "440, 1", "650, 0.5", "860, 0", "1150, 0.5"})
    void aTrackRestsAtEachEndAndEasesBetweenThem(int tick, double share) {
        MachineMovementPath track = new MachineMovementPath(10, 20, 8, -4, 1000, 100);

        assertThat(track.x(tick)).isCloseTo(10 + 8 * share, within(1e-9));
        assertThat(track.y(tick)).isCloseTo(20 - 4 * share, within(1e-9));
    }

    /** Each of these tracks ends 2 tiles from the box. */
    @ParameterizedTest
    @CsvSource({"3, 22, 4, 0", "17, 22, -4, 0", "10, 14, 0, 4", "10, 30, 0, -4"})
    void aTrackPassesWhateverIsNearAnyPartOfIt(double x, double y, double right, double up) {
        MachineMovementPath track = new MachineMovementPath(x, y, right, up, 60, 0);

        assertThat(track.comesNear(box, 2.1)).isTrue();
        assertThat(track.comesNear(box, 2)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"13.9, true", "14, false", "6.1, true", "6, false"})
    void aLiftIsUnderWhateverOverhangsIt(double x, boolean under) {
        assertThat(new LiftPlatform(new MachineMovementPath(x, 0, 0, 0, 60, 0), 6).isInLineWith(box, 0))
                .isEqualTo(under);
    }

    @Test
    void eachKindOfMachineIsNearByItsWholeExtent() {
        MachineMovementPath still = new MachineMovementPath(16, 22, 0, 0, 60, 0);
        List<LevelTrapsAndLifts> fiveTilesOff = List.of(
                new LevelTrapsAndLifts(
                        List.of(new LiftPlatform(new MachineMovementPath(18, 22, 0, 0, 60, 0), 4)),
                        List.of(),
                        List.of(),
                        List.of()),
                new LevelTrapsAndLifts(List.of(), List.of(new SawBlade(still)), List.of(), List.of()),
                new LevelTrapsAndLifts(List.of(), List.of(), List.of(new FlameVent(16, 22, 1, 120, 0)), List.of()));

        assertThat(fiveTilesOff)
                .allMatch(machines -> machines.isNear(box, 5.1))
                .noneMatch(machines -> machines.isNear(box, 4.9));
    }

    @Test
    void aVentSmouldersForFortyTicksAndBurnsForFiftyFive() {
        FlameVent vent = new FlameVent(10, 20, 3, 180, 30);

        assertThat(IntStream.range(0, 180).filter(vent::smoulders)).hasSize(40).startsWith(55);
        assertThat(IntStream.range(0, 180).filter(vent::burns)).hasSize(55).startsWith(95);
    }

    @ParameterizedTest
    @CsvSource({
        "11.3, 20, true",
        "11.4, 20, false",
        "8.7, 20, true",
        "8.6, 20, false",
        "10, 17.1, true",
        "10, 17, false"
    })
    void aFlameIsNarrowAndAsTallAsItsVent(double x, double y, boolean touches) {
        assertThat(new FlameVent(x, y, 3, 180, 0).touches(box, 179)).isEqualTo(touches);
    }
}
