package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.behaviour.StalkBehaviour;
import patternkeep.rules.combat.Shot;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.locks.BossFight;
import patternkeep.rules.locks.BossPhase;
import patternkeep.rules.locks.GateLocks;
import patternkeep.rules.locks.LockAndBossPhaseAssignment;
import patternkeep.rules.locks.LockCondition;
import patternkeep.rules.physics.TileType;

class BossFightTest {
    private static BossFight reignOf(Creature king) {
        return BossFight.of(king).orElseThrow();
    }

    private static List<String> shieldsOf(Creature king) {
        return king.chain().shields().stream()
                .map(worn -> worn.shield().label())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"24.3, BELLS", "24.4, ASLEEP"})
    void heWakesWhenHeSeesThePlayerWithinTwentyFourTiles(double x, BossPhase phase) {
        PlayFixture stage = PlayFixture.arena();
        BossFight bossFight = reignOf(stage.spawn(CreatureKind.KING, x));

        stage.tick(1);

        assertThat(bossFight.phase()).isEqualTo(phase);
        assertThat(bossFight.isFighting()).isEqualTo(phase == BossPhase.BELLS);
    }

    @Test
    void behindAWallHeSleepsUntilHeIsHurt() {
        PlayFixture stage = new TestLevelBuilder()
                .with(CreatureKind.KING, 15, 1, new LockAndBossPhaseAssignment("door", 0))
                .gate(9, "door", false)
                .open();
        assertThat(reignOf(stage.enemy()).phase()).isEqualTo(BossPhase.ASLEEP);

        stage.hit(stage.enemy(), 1);

        assertThat(stage.tick(5).count(EffectCue.ROAR)).isOne();
        assertThat(reignOf(stage.enemy()).isWarded())
                .as("with no keeper to wait for")
                .isFalse();
    }

    @Test
    void eachQuarterOfHisHealthBeginsAPhaseWithItsOwnShields() {
        PlayFixture stage = PlayFixture.arena();
        Creature king = stage.spawn(CreatureKind.KING, 10);
        Map<BossPhase, List<String>> worn = new LinkedHashMap<>();

        for (BossPhase phase : List.of(BossPhase.BELLS, BossPhase.BANNERS, BossPhase.SENTRIES, BossPhase.HOURGLASS)) {
            stage.tick(1);
            worn.put(reignOf(king).phase(), shieldsOf(king));
            List.copyOf(king.chain().shields()).forEach(shield -> king.chain().takeOff(shield.id()));
            stage.hit(king, 899);
            assertThat(reignOf(stage.tick(1).enemy()).phase()).isEqualTo(phase);
            stage.hit(king, 1);
        }

        assertThat(worn.values()).containsExactly(List.of(), List.of("glass 120"), List.of(), List.of("40%", "flat 5"));
        assertThat(reignOf(stage.tick(1).enemy()))
                .returns(BossPhase.FALLEN, BossFight::phase)
                .returns(false, BossFight::isFighting);
        assertThat(Stream.of(BossPhase.values()).map(BossPhase::number)).containsExactly(0, 1, 2, 3, 4, 5);
    }

    @Test
    void hisWardShattersWithItsLastKeeperAndLeavesHisOtherShields() {
        PlayFixture stage = new TestLevelBuilder()
                .with(CreatureKind.KING, 25, 1)
                .with(CreatureKind.BOT, 40, 1, new LockAndBossPhaseAssignment("", 1))
                .open();
        Creature king = stage.enemy();
        stage.shield(king, 10);
        assertThat(king.chain().shields()).extracting(reignOf(king)::isWard).containsExactly(false, true);

        stage.hit(stage.world().roster().all().get(2), 100);

        assertThat(stage.tick(3).count(EffectCue.SHATTER)).isOne();
        assertThat(shieldsOf(king)).containsExactly("10%");
    }

    @Test
    void aNewPhaseDropsTheWardOfTheOneBefore() {
        PlayFixture stage = new TestLevelBuilder()
                .with(CreatureKind.KING, 25, 1)
                .with(CreatureKind.BOT, 40, 1, new LockAndBossPhaseAssignment("", 1))
                .open();

        stage.enemy().chain().health().absorb(900);

        assertThat(shieldsOf(stage.tick(1).enemy())).containsExactly("glass 120");
    }

    @Test
    void servantsWaitUnseenForTheirPhaseAndOnlyTheyFallWithHim() {
        PlayFixture stage = new TestLevelBuilder()
                .with(CreatureKind.KING, 25, 1)
                .with(CreatureKind.BOT, 40, 1, new LockAndBossPhaseAssignment("", 1))
                .with(CreatureKind.BOT, 42, 1, new LockAndBossPhaseAssignment("", 2))
                .with(CreatureKind.BOT, 44, 1, new LockAndBossPhaseAssignment("door", 0))
                .open();
        List<Creature> bots = stage.world().roster().all().subList(2, 5);
        GateLocks locks = stage.world().locks();
        assertThat(bots).extracting(locks::isWaiting).containsExactly(false, true, false);
        assertThat(locks.conditionOf(stage.enemy())).isEmpty();
        assertThat(locks.conditionOf(bots.get(0)).orElseThrow().target())
                .returns(40.0, LockCondition.Target::x)
                .returns(1.875, LockCondition.Target::y);

        stage.enemy().dropHealthToZero();

        assertThat(stage.tick(2).count(EffectCue.KILL)).isOne();
        assertThat(bots).extracting(Creature::alive).containsExactly(false, false, true);
    }

    @ParameterizedTest
    @CsvSource({"0, scythe wave", "899, scythe wave", "900, charge scythe wave", "1800, charge crown scythe wave"})
    void heLearnsAnAttackWithEachQuarterThatHeLoses(int lost, String attacks) {
        PlayFixture stage = PlayFixture.arena();
        stage.hero().healthComponent().setMercyTicks(99_999);
        Creature king = stage.spawn(CreatureKind.KING, 10, new StalkBehaviour());
        stage.hit(king, lost);
        Set<String> seen = new TreeSet<>();

        for (int look = 0; look < 40; look++) {
            seen.add(EnemyBrain.of(stage.tick(60).enemy())
                    .orElseThrow()
                    .attackTimer()
                    .attackName(king));
        }

        assertThat(String.join(" ", seen)).isEqualTo(attacks);
    }

    @Test
    void atWhoeverStandsAboveHimHeThrowsThreeShards() {
        TestLevelBuilder yard = new TestLevelBuilder();
        yard.tiles.set(5, 5, TileType.PLATFORM);
        PlayFixture stage = yard.open();
        stage.hero().moveBy(0, 5);
        stage.tick(1)
                .world()
                .spawn(CreatureSpec.of(CreatureKind.KING, 15, 1))
                .add(new EnemyBrain(new StalkBehaviour(), 15));

        stage.until(() -> !stage.world().shots().isEmpty());

        assertThat(stage.world().shots()).extracting(Shot::degrees).containsExactly(150, 158, 166);
        assertThat(stage.world().shots()).allMatch(shot -> shot.projectile().power() == 7);
    }

    @Test
    void hisWaveRunsAlongTheFloor() {
        PlayFixture stage =
                new TestLevelBuilder().with(CreatureKind.KING, 15, 1).open();

        stage.until(() -> !stage.world().shots().isEmpty());

        assertThat(stage.world().shots().get(0).y()).isCloseTo(1.45, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1.3, 0, 84", "1.4, 0, 100", "-1.3, 0, 84", "-1.4, 0, 100", "0, 2.2, 84", "0, 2.25, 100"})
    void heChargesWithHisHeadDown(double x, double y, int health) {
        PlayFixture stage = PlayFixture.arena();
        stage.hero().moveBy(x, y);

        stage.world().combat().ram(stage.spawn(CreatureKind.KING, 0), 9, stage.hero());

        assertThat(stage.hero().health()).isEqualTo(health);
    }
}
