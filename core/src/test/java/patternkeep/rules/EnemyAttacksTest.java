package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.behaviour.Behaviour;
import patternkeep.rules.behaviour.ChaseBehaviour;
import patternkeep.rules.behaviour.EnemyAttackTimer;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.behaviour.PatrolBehaviour;
import patternkeep.rules.behaviour.SwoopBehaviour;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.locks.LockAndBossPhaseAssignment;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.stances.Locomotion;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Muzzle;

/** The table of enemies in docs/players/rules.md, and how each of them moves between its attacks. */
class EnemyAttacksTest {
    private final PlayFixture stage = PlayFixture.arena();

    private Creature foe(CreatureKind kind, double x) {
        return stage.spawn(kind, x, EnemyMoveSet.of(kind).defaultBehaviour().create());
    }

    private static EnemyAttackTimer swingOf(Creature enemy) {
        return EnemyBrain.of(enemy).orElseThrow().attackTimer();
    }

    @ParameterizedTest
    @CsvSource({
        "GOBLIN, 30, PATROL, 20", "ARCHER, 18, KEEP_DISTANCE, 30", "SHAMAN, 42, KEEP_DISTANCE, 80",
                "BOT, 100, STILL, 10",
        "KNIGHT, 50, STALK, 60", "BAT, 12, SWOOP, 15", "SKELETON, 30, CHASE, 0", "WITCH, 45, KEEP_DISTANCE, 80",
        "EYE, 45, LURK, 40", "WAILER, 60, LURK, 60", "SNUFFER, 45, LURK, 40", "BANNER, 70, STILL, 50",
        "BELL, 1, STILL, 0", "KING, 3600, STALK, 2000"
    })
    void eachKindHasItsHealthBehaviourAndPoints(CreatureKind kind, int health, String behaviour, int points) {
        assertThat(List.of(kind.health(), EnemyMoveSet.of(kind).defaultBehaviour(), kind.killPoints()))
                .containsExactly(
                        health,
                        ParticipantRegistry.find(Behaviour.class, behaviour).orElseThrow(),
                        points);
        assertThat(kind.look()).isEqualTo(kind);
        assertThat(HasTextId.find(CreatureKind.values(), stage.spawn(kind, 0).name()))
                .contains(kind);
    }

    @ParameterizedTest
    @CsvSource({
        "GOBLIN, -1.5, spear, 24, 8",
        "ARCHER, 9, arrow, 36, 8",
        "SHAMAN, 9, hex, 42, 9",
        "KNIGHT, 5, charge, 40, 12",
        "BAT, 4, swoop, 34, 6",
        "SKELETON, 1, claw, 22, 7",
        "KING, 9, wave, 46, 9"
    })
    void eachAttackHasItsWindUpAndPower(CreatureKind kind, double x, String attack, int windUp, int power) {
        Creature enemy = foe(kind, x);
        EnemyBrain brain = EnemyBrain.of(enemy).orElseThrow();
        assertThat(brain.isWindingUp()).isFalse();

        stage.tick(1);
        assertThat(swingOf(enemy).attackName(enemy)).isEqualTo(attack);
        assertThat(stage.until(() -> !brain.isWindingUp())).isEqualTo(windUp);
        stage.until(() -> stage.hero().health() < 100);

        assertThat(stage.hero().health()).isEqualTo(100 - (power * 2 - 2));
        assertThat(Math.signum(stage.body().speedX())).as("thrown away").isEqualTo(-Math.signum(x));
    }

    @Test
    void theConsoleKnowsTheModesThatEnemiesFire() {
        assertThat(EnemyMoveSet.of(CreatureKind.KING).modeNames()).containsExactly("wave", "scythe", "crown");
        assertThat(EnemyMoveSet.of(CreatureKind.KNIGHT).modeNames()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "CHASE, 15, true",
        "CHASE, 15.1, false",
        "CHASE, -15, true",
        "STALK, 15, true",
        "STALK, 15.1, false",
        "STALK, 4.1, true",
        "STALK, 4, false",
        "SWOOP, 15, true",
        "SWOOP, 15.1, false"
    })
    void enemiesSeeFifteenTilesAndAStalkerStopsAtFour(String behaviour, double tiles, boolean comes) {
        stage.hero().moveBy(100, 0);
        Creature goblin = stage.spawn(CreatureKind.GOBLIN, 100 + tiles, PlayFixture.create(Behaviour.class, behaviour));

        stage.tick(1);

        assertThat(Math.signum(goblin.body().speedX())).isEqualTo(comes ? -Math.signum(tiles) : 0);
    }

    @ParameterizedTest
    @CsvSource({"5, 8, -1", "5, 8.1, 0", "5, -8, -1", "5, -8.1, 0", "1.1, 5, -1", "1, 5, 0"})
    void aChaserSeesEightTilesUpOrDownAndWaitsRightUnderItsPrey(double aside, double above, double heading) {
        TestLevelBuilder yard = new TestLevelBuilder();
        IntStream.range(0, 20).forEach(column -> yard.tiles.set(column, 9, TileType.PLATFORM));
        PlayFixture keep = yard.open();
        Creature goblin = keep.world().spawn(CreatureSpec.of(CreatureKind.GOBLIN, 5 + aside, 10));
        goblin.add(new EnemyBrain(new ChaseBehaviour(), 0));
        keep.hero().moveBy(0, 9 + above);

        keep.tick(1);

        assertThat(goblin.fighter().locomotion().heading()).isEqualTo(heading);
    }

    @ParameterizedTest
    @ValueSource(strings = {"CHASE", "KEEP_DISTANCE", "STALK", "SWOOP", "LURK", "STILL"})
    void withThePlayerDeadAnEnemyStops(String behaviour) {
        Creature goblin = stage.spawn(CreatureKind.GOBLIN, 5, PlayFixture.create(Behaviour.class, behaviour));
        goblin.fighter().locomotion().steer(1);
        stage.hit(stage.hero(), 100);

        stage.tick(1);

        assertThat(goblin.fighter().locomotion().heading()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"-3, 1", "3, -1"})
    void anArcherTurnsToItsPreyAndStandsStillToShoot(double x, int facing) {
        Locomotion legs = foe(CreatureKind.ARCHER, x).fighter().locomotion();
        legs.steer(-facing);

        stage.tick(1);

        assertThat(List.of(legs.facing(), legs.heading())).containsExactly(facing, 0.0);
    }

    @ParameterizedTest
    @CsvSource({"ARCHER, 85", "SHAMAN, 110", "KNIGHT, 106"})
    void theRestAfterAnAttackIsUpToTwentyFiveTicksLongerByChance(CreatureKind kind, int least) {
        stage.hero().healthComponent().setMercyTicks(9_999);
        Creature enemy = foe(kind, 6.5);
        EnemyBrain brain = EnemyBrain.of(enemy).orElseThrow();
        SeededRandom sameDice = new SeededRandom(1);
        stage.until(brain::isWindingUp);
        stage.until(() -> !brain.isWindingUp());

        int rest = stage.until(brain::isWindingUp);

        assertThat(rest).isCloseTo(least + sameDice.nextInt(0, 25), within(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void aKnightChargesEightTilesInThirtySixTicks(int side) {
        stage.hero().healthComponent().setMercyTicks(9_999);
        Creature knight = foe(CreatureKind.KNIGHT, 6 * side);
        stage.until(swingOf(knight)::isLunging);

        assertThat(stage.until(() -> !swingOf(knight).isLunging())).isEqualTo(36);
        assertThat(knight.body().x()).isCloseTo(-1.6 * side, within(0.2));
    }

    @Test
    void deathEndsAWindUpForGood() {
        Creature knight = foe(CreatureKind.KNIGHT, 6);
        stage.tick(5).hit(knight, 50);

        assertThat(stage.tick(1).count(EffectCue.WINDUP)).isOne();
        assertThat(swingOf(knight).windUpTicksLeft()).isZero();
    }

    @Test
    void aBatSwoopsStraightAtTheMiddleOfItsPrey() {
        Creature bat = foe(CreatureKind.BAT, 3);
        bat.moveBy(0, 3.41);

        stage.until(swingOf(bat)::isLunging);
        stage.tick(1);

        // At 225 degrees and 13 tiles a second, less a tick of drag.
        assertThat(bat.body().speedX()).isCloseTo(-13 * 0.707 * 0.9, within(0.01));
        assertThat(bat.body().speedY()).isCloseTo(-13 * 0.707 * 0.9, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void betweenSwoopsABatHoversAboveAndToOneSide(int side) {
        PlayFixture keep = new TestLevelBuilder().open();
        keep.hero().moveBy(20, 0);
        Creature bat = keep.world().spawn(CreatureSpec.of(CreatureKind.BAT, 25 + 9 * side, 8));
        bat.add(new EnemyBrain(new SwoopBehaviour(), 0));
        bat.trigger().fire(new LongWait(), (projectile, degrees) -> {});

        keep.tick(1);
        assertThat(List.of(bat.body().speedX() * -side, -bat.body().speedY()))
                .allSatisfy(speed -> assertThat(speed).isCloseTo(0.54, within(1e-9)));
        assertThat(bat.fighter().locomotion().facing()).isEqualTo(-side);

        keep.tick(300);
        assertThat(new double[] {bat.body().x(), bat.body().y()})
                .containsExactly(new double[] {25 + 3.5 * side, 4.5}, within(0.01));
    }

    /** Keeps its bearer from attacking. */
    private record LongWait() implements FireMode {
        @Override
        public void fire(Muzzle muzzle) {}

        @Override
        public String name() {
            return "wait";
        }

        @Override
        public int cooldownTicks() {
            return 9_999;
        }
    }

    @ParameterizedTest
    @CsvSource({"5.9, 1, 1", "6, 0, -1", "-5.9, -1, -1"})
    void anArcherThatCannotShootBacksOffOrElseStares(double x, double heading, int facing) {
        Creature archer = foe(CreatureKind.ARCHER, x);
        archer.trigger().fire(new LongWait(), (projectile, degrees) -> {});

        stage.tick(1);

        assertThat(archer.fighter().locomotion())
                .returns(heading, Locomotion::heading)
                .returns(facing, Locomotion::facing);
    }

    @Test
    void aDeadBatFallsAndADeadEyeDoesNot() {
        PlayFixture keep = new TestLevelBuilder()
                .with(CreatureKind.BAT, 40, 9)
                .with(CreatureKind.EYE, 45, 9)
                .open()
                .tick(30);
        List<Creature> fliers = keep.world().roster().all().subList(1, 3);
        assertThat(fliers).extracting(flier -> flier.body().y()).containsExactly(9.0, 9.0);

        fliers.forEach(flier -> keep.hit(flier, 99));
        keep.tick(60);

        assertThat(fliers).extracting(flier -> flier.body().y()).containsExactly(1.0, 9.0);
    }

    @ParameterizedTest
    @CsvSource({"EYE, 14, 1", "EYE, 14.6, 0", "WAILER, 17, 1", "WAILER, 17.6, 0", "SNUFFER, 17, 1", "SNUFFER, 17.6, 0"})
    void anEyeHearsOfAMoveWithinFourteenTilesAndTheOthersWithinSeventeen(CreatureKind kind, double x, int notices) {
        foe(kind, x);

        stage.tick(3).tap("space").tick(3);

        assertThat(stage.count(EffectCue.NOTICE)).isEqualTo(notices);
    }

    @ParameterizedTest
    @CsvSource({"EYE, 0", "SNUFFER, 1"})
    void aWallHidesAMoveFromAnEyeAlone(CreatureKind kind, int notices) {
        PlayFixture keep = new TestLevelBuilder()
                .with(kind, 12, 1)
                .gate(9, "shut", false)
                .with(CreatureKind.BOT, 50, 1, new LockAndBossPhaseAssignment("shut", 0))
                .open();

        keep.tap("d").tick(30);

        assertThat(List.of(keep.count(EffectCue.NOTICE), keep.count(EffectCue.SNUFF)))
                .containsOnly((long) notices);
    }

    @Test
    void aWailRaisesOnlyTheDeadSkeletonsWithinEighteenTiles() {
        PlayFixture keep = new TestLevelBuilder()
                .with(CreatureKind.SKELETON, 33, 1)
                .with(CreatureKind.SKELETON, 34, 1)
                .with(CreatureKind.BOT, 20, 1)
                .with(CreatureKind.WAILER, 15, 1)
                .open();
        List<Creature> dead = keep.world().roster().all().subList(1, 4);
        keep.hit(dead.get(2), 100);

        keep.tap("d").until(() -> keep.count(EffectCue.WAIL) == 1);

        assertThat(dead).extracting(Creature::health).containsExactly(30, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {".....#\n@.b...\n######", "......\n@.b..#\n######"})
    void aPatrolTurnsAtStoneAtItsHeadOrItsFeet(String picture) {
        PlayFixture keep = PlayFixture.of(picture);
        keep.enemy().add(new EnemyBrain(new PatrolBehaviour(), 4));

        keep.until(() -> keep.enemy().fighter().locomotion().facing() < 0);

        assertThat(keep.enemy().body().x()).isBetween(4.3, 4.4);
        assertThat(keep.tick(10).enemy().body().speedX()).as("40% of its speed").isEqualTo(-1);
    }
}
