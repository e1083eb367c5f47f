package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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
import patternkeep.rules.commands.AimAtCommand;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.SharedCreatureServices;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.CollisionResolver;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.weapons.Projectile;
import patternkeep.rules.world.World;

class MovementFeelTest {
    private static final String LEDGE = "@.........\n##........\n" + "##........\n".repeat(8) + "##########";

    @Test
    void fullSpeedComesInTheSixthTickAndGoesAsFast() {
        PlayFixture stage = PlayFixture.arena().press("d");
        assertThat(stage.until(() -> stage.body().speedX() == 9)).isEqualTo(6);
        assertThat(stage.release("d").until(() -> stage.body().speedX() == 0)).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource({"false, 1, 1.1", "false, 6, 2.1", "false, 99, 3.4", "true, 1, 2.7", "true, 99, 6.3"})
    void longerPressJumpsHigher(boolean strong, int ticksHeld, double height) {
        PlayFixture stage = strong ? PlayFixture.arena().growStrong() : PlayFixture.arena();
        stage.press("space").tick(Math.min(ticksHeld, 12));
        if (ticksHeld < 12) {
            stage.release("space");
        }
        assertThat(stage.land()).isCloseTo(height, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"false, 6.9", "true, 9.0"})
    void runningJumpCarriesThisFar(boolean strong, double length) {
        PlayFixture stage = strong ? PlayFixture.arena().growStrong() : PlayFixture.arena();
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
        PlayFixture stage = PlayFixture.of(".###\n".repeat(wall - 1) + "@###\n####");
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
        PlayFixture stage = PlayFixture.of("@\n###" + ".".repeat(width) + "#");
        if (strong) {
            stage.growStrong();
        }
        stage.press("d").until(() -> !stage.body().onGround());
        return stage.tick(5).press("space").tick(120).hero().alive();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "6, 1", "7, 0"})
    void jumpStillWorksForSixTicksAfterALedge(int ticksOffGround, int jumps) {
        PlayFixture stage = PlayFixture.of(LEDGE).press("d");
        stage.until(() -> !stage.body().onGround());
        stage.tick(ticksOffGround - 1).tap("space").tick(90);
        assertThat(stage.count(EffectCue.JUMP)).isEqualTo(jumps);
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "6, 2", "7, 1"})
    void jumpPressedJustBeforeLandingHappensOnLanding(int ticksEarly, int jumps) {
        PlayFixture trial = PlayFixture.arena().tap("space");
        int flight = trial.until(() -> trial.body().onGround());
        PlayFixture stage = PlayFixture.arena()
                .tap("space")
                .tick(flight - ticksEarly)
                .tap("space")
                .tick(90);
        assertThat(stage.count(EffectCue.JUMP)).isEqualTo(jumps);
    }

    @Test
    void platformLetsAJumpUpAndOnlyADiveDown() {
        PlayFixture stage = PlayFixture.of("===\n...\n.@.\n###");
        stage.hold("space", 20).land();
        assertThat(stage.hold("s", 30).tick(1).body().y()).isEqualTo(4);
        stage.tap("space").tap("left-shift").land();
        assertThat(stage.body().y()).isEqualTo(1);
    }

    @Test
    void crackedStoneBearsAJumpAndCrumblesWholeUnderADive() {
        PlayFixture stage = PlayFixture.of(".@...\n%%%#%\n.%...\n.....\n#####");
        stage.hold("space", 20).land();
        assertThat(stage.body().y()).isEqualTo(4);
        stage.tap("space").tap("left-shift").land();
        assertThat(stage.body().y()).isEqualTo(1);
        assertThat(stage.world().terrain().at(0, 3)).isEqualTo(TileType.AIR);
        assertThat(stage.world().terrain().at(4, 3)).isEqualTo(TileType.CRACKED);
        assertThat(List.of(stage.count(EffectCue.CRUMBLE), stage.count(EffectCue.SLAM)))
                .containsExactly(1L, 1L);
    }

    @Test
    void gapOfOneTileTakesACrawlAndAllowsNoStandingUp() {
        PlayFixture stage =
                PlayFixture.of("..####...\n@........\n#########").press("d").tick(30);
        assertThat(stage.body().x()).isEqualTo(1.625);
        stage.hold("s", 30).tap("space").tick(1);
        assertThat(stage.stance()).isEqualTo("ducking");
        stage.until(() -> stage.stance().equals("standing"));
        assertThat(stage.body().x()).isBetween(6.375, 6.5);
    }

    @Test
    void fighterWhoLandsInACrawlwayStaysDucked() {
        PlayFixture stage = PlayFixture.of("..######\n@.......\n########")
                .press("d")
                .hold("s", 60)
                .release("d")
                .tick(5);
        stage.hero().moveBy(0, 0.1);
        stage.tick(10);
        assertThat(stage.count(EffectCue.LAND)).isEqualTo(1);
        assertThat(stage.stance()).isEqualTo("ducking");
    }

    @ParameterizedTest
    @CsvSource({"-0.35, 1.375, 4.4", "0.35, 1.625, 4.4", "-0.4, 1.1, 2.25"})
    void headSlipsRoundACornerClippedByFourPixels(double offset, double x, double highest) {
        PlayFixture stage = PlayFixture.of("#.#\n...\n...\n.@.\n###");
        stage.hero().moveBy(offset, 0);
        assertThat(stage.press("space").land()).isCloseTo(highest, within(0.05));
        assertThat(stage.body().x()).isCloseTo(x, within(1e-9));
    }

    @Property(tries = 300, seed = "2")
    void noSpeedTakesABodyThroughAWall(
            @ForAll @IntRange(min = -100_000, max = 100_000) int speedX,
            @ForAll @IntRange(min = -100_000, max = 100_000) int speedY) {
        LevelPlan cell = TextLevels.of(".......\n.#####.\n.#...#.\n.#...#.\n.#.@.#.\n.#####.\n.......");
        Body body = CreatureKind.PLAYER.bodyAt(3.5, 2.5);
        body.setSpeedX(speedX);
        body.setSpeedY(speedY);
        new CollisionResolver(cell.tiles()).move(body, false);
        assertThat(body.x()).isBetween(2.375, 4.625);
        assertThat(body.y()).isBetween(2.0, 3.25);
    }

    @Test
    void fastStepOntoALedgeStillMindsTheCeiling() {
        Body body = new Body(0.75, 1.1, 0.5, 0.8);
        body.setSpeedX(150);
        new CollisionResolver(TextLevels.of("..#..\n.....\n@..##").tiles()).move(body, false);
        assertThat(List.of(body.x(), body.y())).containsExactly(2.625, 0.8);
    }

    @Test
    void bodyFarBeyondAnyLevelStillStandsOnTheFloor() {
        PlayFixture stage = PlayFixture.arena();
        stage.hero().moveBy(1e12, 0);
        assertThat(stage.hold("d", 5).body().onGround()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 61, 200})
    void noSpeedTakesAShotThroughAWallOrACreature(double speed) {
        PlayFixture stage = PlayFixture.of("...#....\n@..#..b.\n########");
        fire(stage, speed);
        assertThat(stage.count(EffectCue.RICOCHET)).isEqualTo(1);
        assertThat(stage.enemy().health()).isEqualTo(100);
        stage.hero().moveBy(4, 0);
        fire(stage, speed);
        assertThat(stage.enemy().health()).isEqualTo(92);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, 201, 1e6, Double.NaN})
    void aProjectileWithAnImpossibleSpeedIsRefused(double speed) {
        assertThatThrownBy(() -> new Projectile("test", 5, speed, 20, 0.1, 0)).hasMessageContaining("from 0 to 200");
    }

    private static void fire(PlayFixture stage, double speed) {
        World world = stage.world();
        SharedCreatureServices around = SharedCreatureServices.of(world.terrain(), stage.levelRunner.events());
        ShotSystem shots = new ShotSystem(world.roster(), around, world.combat());
        shots.muzzleOf(stage.hero()).launch(new Projectile("test", 5, speed, 20, 0.1, 0), 0);
        for (int i = 0; i < 60; i++) {
            shots.update(0);
        }
    }

    @Test
    void nothingSlipsBetweenTilesThatTouchAtACorner() {
        PlayFixture stage = PlayFixture.of("##....\n..#...\n...#..\n@...#.\n######");
        stage.hero().moveBy(0.585, 0);
        stage.controls.send(new AimAtCommand(45));
        stage.tap("mouse-left").tick(10);
        assertThat(stage.count(EffectCue.RICOCHET)).isEqualTo(1);
        assertThat(stage.world().terrain().hasLineOfSight(2.5, 2.5, 3.5, 3.5)).isFalse();
    }
}
