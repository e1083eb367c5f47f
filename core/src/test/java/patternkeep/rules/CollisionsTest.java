package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.CollisionResolver;
import patternkeep.rules.physics.EndlessFlatFloor;
import patternkeep.rules.physics.LiftPlatform;
import patternkeep.rules.physics.MachineMovementPath;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;

/** One body and one tick, with the numbers worked out by hand. */
class CollisionsTest {
    private static final String ROOM = "#######\n#.....#\n#.....#\n#.....#\n#.....#\n#######";

    private static CollisionResolver in(String picture) {
        return new CollisionResolver(TextLevels.of(picture).tiles());
    }

    /** A fighter's body, which is 0.75 wide and 1.75 tall, after a tick that would take it this far. */
    private static Body moved(String picture, double x, double y, double right, double up) {
        Body body = CreatureKind.PLAYER.bodyAt(x, y);
        body.setSpeedX(right * TickRate.PER_SECOND);
        body.setSpeedY(up * TickRate.PER_SECOND);
        in(picture).move(body, false);
        return body;
    }

    private static void assertAt(Body body, double x, double y) {
        assertThat(new double[] {body.x(), body.y()}).containsExactly(new double[] {x, y}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"3, 0, 5.625, 2", "-3, 0, 1.375, 2", "0, 2, 3.5, 3.25", "0, -2, 3.5, 1"})
    void stoneStopsABodyAtItsFaceAndTakesItsSpeed(double right, double up, double x, double y) {
        Body body = moved(ROOM, 3.5, 2, right, up);

        assertAt(body, x, y);
        assertThat(List.of(body.speedX(), body.speedY())).containsOnly(0.0);
        assertThat(body.onGround()).isEqualTo(up < 0);
    }

    @ParameterizedTest
    @CsvSource({"5.625, -0.5", "1.375, 0.5"})
    void aBodyThatTouchesAWallCanLeaveIt(double x, double right) {
        assertAt(moved(ROOM, x, 1, right, 0), x + right, 1);
    }

    @Test
    void aBodySlidesAlongACeilingAndUpAWall() {
        assertAt(moved(ROOM, 3.5, 3.25, 1, 0), 4.5, 3.25);
        assertAt(moved(ROOM, 1.375, 1, 0, 1), 1.375, 2);
        assertAt(moved(ROOM, 5.625, 1, 0, 1), 5.625, 2);
    }

    @Test
    void aBodyInsideAWallClimbsOutATileATick() {
        Body body = moved("...\n...\n###\n###", 1.5, 0.5, 0.25, -0.25);

        assertAt(body, 1.5, 1);
        assertThat(body.speedY()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "1.5, 1.75, 0.5, 2, 2",
        "1.5, 1.74, 0.5, 1.625, 1.74",
        "3.5, 1.75, -0.5, 3, 2",
        "3.5, 1.74, -0.5, 3.375, 1.74"
    })
    void aLedgeMissedByAQuarterOfATileIsSteppedOnto(double x, double y, double right, double toX, double toY) {
        assertAt(moved(".....\n.....\n.....\n..#..\n#####", x, y, right, 0), toX, toY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"..#..\n.....\n..#..\n#####", ".....\n..#..\n..#..\n#####"})
    void aLedgeWithNoRoomAboveItIsAWall(String picture) {
        assertAt(moved(picture, 1.5, 1.75, 0.5, 0), 1.625, 1.75);
    }

    @Test
    void aLedgeIsSteppedOntoUnderARoofThatJustClearsTheHead() {
        Body body = new Body(0.75, 2, 1.5, 1.75);
        body.setSpeedX(30);

        in("#####\n.....\n.....\n..#..\n#####").move(body, false);

        assertAt(body, 2, 2);
    }

    @ParameterizedTest
    @CsvSource({"1.125, 1.375, 2.5", "1.12, 1.12, 2.25", "1.875, 1.625, 2.5", "1.88, 1.88, 2.25"})
    void aCornerClippedByAQuarterOfATileIsSlippedRound(double x, double toX, double toY) {
        assertAt(moved("#.#\n...\n...\n...\n###", x, 2, 0, 0.5), toX, toY);
    }

    @Test
    void aPlatformHoldsOnlyWhatComesFromAbove() {
        String shelf = "...\n...\n===\n...\n###";

        assertAt(moved(shelf, 1.5, 3.5, 0, -1), 1.5, 3);
        assertAt(moved(shelf, 1.5, 2.9, 0, -1), 1.5, 1.9);
        assertAt(moved(shelf, 1.5, 1, 0, 1.5), 1.5, 2.5);
    }

    @ParameterizedTest
    @CsvSource({"0.7, true", "0.625, false", "2.3, true", "2.375, false"})
    void aToeOnALedgeIsEnoughToStand(double x, boolean stands) {
        assertThat(moved("...\n...\n.#.", x, 1, 0, -0.1).onGround()).isEqualTo(stands);
    }

    @Test
    void aBodyGrowsOnlyWhereThereIsRoomAndShrinksAnywhere() {
        CollisionResolver crawlway = in("###\n...\n###");
        Body body = CreatureKind.PLAYER.bodyAt(1.5, 1);

        crawlway.resize(body, 1.5);
        assertThat(body.height()).isEqualTo(1.5);
        crawlway.resize(body, 0.5);
        crawlway.resize(body, 1.01);
        assertThat(body.height()).isEqualTo(0.5);
        crawlway.resize(body, 1);
        assertThat(body.height()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"0.7, true", "0.625, false", "2.3, true", "2.375, false"})
    void eitherFootBreaksCrackedStone(double x, boolean breaks) {
        CollisionResolver floor = in("...\n...\n#%#");

        assertThat(floor.smashUnder(CreatureKind.PLAYER.bodyAt(x, 1))).isEqualTo(breaks);
        assertThat(floor.terrain().at(1, 0)).isEqualTo(breaks ? TileType.AIR : TileType.CRACKED);
    }

    @Test
    void crackedStoneBreaksInAllFourDirectionsButNotAcrossACorner() {
        TileGrid tiles = TextLevels.of("%.%..\n..%..\n%%%%%\n..%..\n..%.%").tiles();

        tiles.smash(2, 2);

        assertThat(List.of(tiles.at(0, 2), tiles.at(4, 2), tiles.at(2, 0), tiles.at(2, 4)))
                .containsOnly(TileType.AIR);
        assertThat(List.of(tiles.at(0, 4), tiles.at(4, 0))).containsOnly(TileType.CRACKED);
    }

    @ParameterizedTest
    @CsvSource({"3.5, 0.5, 3, true", "3.5, 0.4, 3.1, false", "3, 0.1, 3, true", "2.9, 0.1, 2.8, false"})
    void aLiftCatchesAFallThatReachesItsTop(double y, double fall, double toY, boolean caught) {
        CollisionResolver sky = new CollisionResolver(new EndlessFlatFloor());
        sky.lifts()
                .install(List.of(
                        new LiftPlatform(new MachineMovementPath(0, 3, 0, 0, 60, 0), 2),
                        new LiftPlatform(new MachineMovementPath(9, 3.2, 0, 0, 60, 0), 2)));
        Body body = CreatureKind.PLAYER.bodyAt(0, y);
        body.setSpeedY(-fall * TickRate.PER_SECOND);

        sky.move(body, false);

        assertAt(body, 0, toY);
        assertThat(body.onGround()).isEqualTo(caught);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, true", "0.05, 0, true", "-0.05, 0, false", "0.5, 0, false", "0, 1, false"})
    void aRisingLiftTakesAlongWhoeverStoodOnItOrIsInItsWay(double above, double speedY, boolean rides) {
        MachineMovementPath track = new MachineMovementPath(0, 3, 4, 4, 200, 0);
        CollisionResolver sky = new CollisionResolver(new EndlessFlatFloor());
        sky.lifts().install(List.of(new LiftPlatform(track, 2)));
        sky.lifts().setTick(51);
        Body body = CreatureKind.PLAYER.bodyAt(track.x(50), track.y(50) + above);
        body.setSpeedY(speedY);

        sky.moveWithLift(body);

        assertAt(body, track.x(rides ? 51 : 50), rides ? track.y(51) : track.y(50) + above);
    }
}
