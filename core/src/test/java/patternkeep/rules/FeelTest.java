package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.rules.combat.ShotSystem;
import patternkeep.rules.commands.AimAt;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Surroundings;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Collisions;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.weapons.Projectile;
import patternkeep.rules.world.World;

class FeelTest {
    private static final String LEDGE = "@.........\n##........\n" + "##........\n".repeat(8) + "##########";

    @Test
    void fullSpeedComesInTheSixthTickAndGoesAsFast() {
        Stage stage = Stage.arena().press("d");
        assertThat(stage.until(() -> stage.body().speedX() == 9)).isEqualTo(6);
        assertThat(stage.release("d").until(() -> stage.body().speedX() == 0)).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource({"false, 1, 1.1", "false, 6, 2.1", "false, 99, 3.4", "true, 1, 2.7", "true, 99, 6.3"})
    void longerPressJumpsHigher(boolean strong, int ticksHeld, double height) {
        Stage stage = strong ? Stage.arena().growStrong() : Stage.arena();
        stage.press("space").tick(Math.min(ticksHeld, 12));
        if (ticksHeld < 12) {
            stage.release("space");
        }
        assertThat(stage.land()).isCloseTo(height, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"false, 6.9", "true, 9.0"})
    void runningJumpCarriesThisFar(boolean strong, double length) {
        Stage stage = strong ? Stage.arena().growStrong() : Stage.arena();
        double start = stage.press("d").tick(10).body().x();
        stage.press("space").land();
        assertThat(stage.body().x() - start).isCloseTo(length, within(0.06));
    }

    @ParameterizedTest
    @CsvSource({
        "false, 3, true",
        "false, 4, false",
        "false, 5, false",
        "true, 5, true",
        "true, 6, true",
        "true, 7, false"
    })
    void plainJumpClimbsThreeTilesAndALeapSix(boolean strong, int wall, boolean climbs) {
        Stage stage = Stage.of(".###\n".repeat(wall - 1) + "@###\n####");
        if (strong) {
            stage.growStrong();
        }
        stage.press("d").press("space").land();
        assertThat(stage.body().y()).isEqualTo(climbs ? 1 + wall : 1);
    }

    @ParameterizedTest
    @CsvSource({"false, 8", "true, 10"})
    void jumpInTheLastTickOfGraceCrossesTheWidestPit(boolean strong, int widest) {
        assertThat(IntStream.rangeClosed(4, 13)
                        .filter(width -> crosses(strong, width))
                        .max())
                .hasValue(widest);
    }

    private static boolean crosses(boolean strong, int width) {
        Stage stage = Stage.of("@\n###" + ".".repeat(width) + "#");
        if (strong) {
            stage.growStrong();
        }
        stage.press("d").until(() -> !stage.body().onGround());
        return stage.tick(5).press("space").tick(120).hero().alive();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "6, 1", "7, 0"})
    void jumpStillWorksForSixTicksAfterALedge(int ticksOffGround, int jumps) {
        Stage stage = Stage.of(LEDGE).press("d");
        stage.until(() -> !stage.body().onGround());
        stage.tick(ticksOffGround - 1).tap("space").tick(90);
        assertThat(stage.count(Cue.JUMP)).isEqualTo(jumps);
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "6, 2", "7, 1"})
    void jumpPressedJustBeforeLandingHappensOnLanding(int ticksEarly, int jumps) {
        Stage trial = Stage.arena().tap("space");
        int flight = trial.until(() -> trial.body().onGround());
        Stage stage = Stage.arena()
                .tap("space")
                .tick(flight - ticksEarly)
                .tap("space")
                .tick(90);
        assertThat(stage.count(Cue.JUMP)).isEqualTo(jumps);
    }

    @Test
    void platformLetsAJumpUpAndOnlyADiveDown() {
        Stage stage = Stage.of("===\n...\n.@.\n###");
        stage.hold("space", 20).land();
        assertThat(stage.hold("s", 30).tick(1).body().y()).isEqualTo(4);
        stage.tap("space").tap("left-shift").land();
        assertThat(stage.body().y()).isEqualTo(1);
    }

    @Test
    void crackedStoneBearsAJumpAndCrumblesWholeUnderADive() {
        Stage stage = Stage.of(".@...\n%%%#%\n.%...\n.....\n#####");
        stage.hold("space", 20).land();
        assertThat(stage.body().y()).isEqualTo(4);
        stage.tap("space").tap("left-shift").land();
        assertThat(stage.body().y()).isEqualTo(1);
        assertThat(stage.world().terrain().at(0, 3)).isEqualTo(Ground.AIR);
        assertThat(stage.world().terrain().at(4, 3)).isEqualTo(Ground.CRACKED);
        assertThat(List.of(stage.count(Cue.CRUMBLE), stage.count(Cue.SLAM))).containsExactly(1L, 1L);
    }

    @Test
    void gapOfOneTileTakesACrawlAndAllowsNoStandingUp() {
        Stage stage = Stage.of("..####...\n@........\n#########").press("d").tick(30);
        assertThat(stage.body().x()).isEqualTo(1.625);
        stage.hold("s", 30).tap("space").tick(1);
        assertThat(stage.stance()).isEqualTo("ducking");
        stage.until(() -> stage.stance().equals("standing"));
        assertThat(stage.body().x()).isBetween(6.375, 6.5);
    }

    @Test
    void fighterWhoLandsInACrawlwayStaysDucked() {
        Stage stage = Stage.of("..######\n@.......\n########")
                .press("d")
                .hold("s", 60)
                .release("d")
                .tick(5);
        stage.hero().shift(0, 0.1);
        stage.tick(10);
        assertThat(stage.count(Cue.LAND)).isEqualTo(1);
        assertThat(stage.stance()).isEqualTo("ducking");
    }

    @ParameterizedTest
    @CsvSource({"-0.35, 1.375, 4.4", "0.35, 1.625, 4.4", "-0.4, 1.1, 2.25"})
    void headSlipsRoundACornerClippedByFourPixels(double offset, double x, double highest) {
        Stage stage = Stage.of("#.#\n...\n...\n.@.\n###");
        stage.hero().shift(offset, 0);
        assertThat(stage.press("space").land()).isCloseTo(highest, within(0.05));
        assertThat(stage.body().x()).isCloseTo(x, within(1e-9));
    }

    @Property(tries = 300, seed = "2")
    void noSpeedTakesABodyThroughAWall(
            @ForAll @IntRange(min = -100_000, max = 100_000) int speedX,
            @ForAll @IntRange(min = -100_000, max = 100_000) int speedY) {
        LevelPlan cell = Plans.of(".......\n.#####.\n.#...#.\n.#...#.\n.#.@.#.\n.#####.\n.......");
        Body body = Kind.PLAYER.bodyAt(3.5, 2.5);
        body.setSpeedX(speedX);
        body.setSpeedY(speedY);
        new Collisions(cell.tiles()).move(body, false);
        assertThat(body.x()).isBetween(2.375, 4.625);
        assertThat(body.y()).isBetween(2.0, 3.25);
    }

    @Test
    void fastStepOntoALedgeStillMindsTheCeiling() {
        Body body = new Body(0.75, 1.1, 0.5, 0.8);
        body.setSpeedX(150);
        new Collisions(Plans.of("..#..\n.....\n@..##").tiles()).move(body, false);
        assertThat(List.of(body.x(), body.y())).containsExactly(2.625, 0.8);
    }

    @Test
    void bodyFarBeyondAnyLevelStillStandsOnTheFloor() {
        Stage stage = Stage.arena();
        stage.hero().shift(1e12, 0);
        assertThat(stage.hold("d", 5).body().onGround()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 61, 1_000, 1e6})
    void noSpeedTakesAShotThroughAWallOrACreature(double speed) {
        Stage stage = Stage.of("...#....\n@..#..b.\n########");
        fire(stage, speed);
        assertThat(stage.count(Cue.RICOCHET)).isEqualTo(1);
        assertThat(stage.enemy().health()).isEqualTo(100);
        stage.hero().shift(4, 0);
        fire(stage, speed);
        assertThat(stage.enemy().health()).isEqualTo(92);
    }

    private static void fire(Stage stage, double speed) {
        World world = stage.world();
        Surroundings around = Surroundings.of(world.terrain(), stage.course.events());
        ShotSystem shots = new ShotSystem(world.roster(), around, world.combat());
        shots.muzzleOf(stage.hero()).launch(new Projectile("test", 5, speed, 20, 0.1, 0), 0);
        for (int i = 0; i < 60; i++) {
            shots.update(0);
        }
    }

    @Test
    void nothingSlipsBetweenTilesThatTouchAtACorner() {
        Stage stage = Stage.of("##....\n..#...\n...#..\n@...#.\n######");
        stage.hero().shift(0.585, 0);
        stage.controls.send(new AimAt(45));
        stage.tap("mouse-left").tick(10);
        assertThat(stage.count(Cue.RICOCHET)).isEqualTo(1);
        assertThat(stage.world().terrain().clearBetween(2.5, 2.5, 3.5, 3.5)).isFalse();
    }
}
