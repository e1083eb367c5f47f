package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;

class LineOfSightTest {
    /** The definition: quarter-tile steps along the line, none of which is stopped. */
    private static boolean walk(Terrain terrain, double fromX, double fromY, double toX, double toY) {
        int steps = 1 + (int) (4 * Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY)));
        double dx = (toX - fromX) / steps;
        double dy = (toY - fromY) / steps;
        return IntStream.range(0, steps)
                .noneMatch(i ->
                        terrain.blocksStep(fromX + dx * i, fromY + dy * i, fromX + dx * i + dx, fromY + dy * i + dy));
    }

    @Test
    void theShortCutOverOpenGroundAgreesWithWalkingTheLine() {
        Random random = new Random(1);
        TileGrid tiles = new TileGrid(16, 6);
        for (int wall = 0; wall < 5; wall++) {
            tiles.set(random.nextInt(16), random.nextInt(6), TileType.SOLID);
        }
        int clear = 0;

        for (int line = 0; line < 50_000; line++) {
            // In tenths, so that many lines end on the very edge of a tile.
            double[] ends = IntStream.of(160, 60, 160, 60)
                    .mapToDouble(most -> random.nextInt(most) / 10.0)
                    .toArray();
            boolean expected = walk(tiles, ends[0], ends[1], ends[2], ends[3]);
            assertThat(tiles.hasLineOfSight(ends[0], ends[1], ends[2], ends[3])).isEqualTo(expected);
            clear += expected ? 1 : 0;
        }

        assertThat(clear).isBetween(10_000, 45_000);
    }
}
