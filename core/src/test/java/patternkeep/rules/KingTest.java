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
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.combat.Shot;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.locks.Duty;
import patternkeep.rules.locks.Keeper;
import patternkeep.rules.locks.Locks;
import patternkeep.rules.locks.Phase;
import patternkeep.rules.locks.Reign;
import patternkeep.rules.physics.Ground;

class KingTest {
    private static Reign reignOf(Creature king) {
        return Reign.of(king).orElseThrow();
    }

    private static List<String> shieldsOf(Creature king) {
        return king.chain().shields().stream().map(Shield::label).toList();
    }

    @ParameterizedTest
    @CsvSource({"24.3, BELLS", "24.4, ASLEEP"})
    void heWakesWhenHeSeesThePlayerWithinTwentyFourTiles(double x, Phase phase) {
        Stage stage = Stage.arena();
        Reign reign = reignOf(stage.spawn(Kind.KING, x));

        stage.tick(1);

        assertThat(reign.phase()).isEqualTo(phase);
        assertThat(reign.isFighting()).isEqualTo(phase == Phase.BELLS);
    }

    @Test
    void behindAWallHeSleepsUntilHeIsHurt() {
        Stage stage = new Yard()
                .with(Kind.KING, 15, 1, new Duty("door", 0))
                .gate(9, "door", false)
                .open();
        assertThat(reignOf(stage.enemy()).phase()).isEqualTo(Phase.ASLEEP);

        stage.hit(stage.enemy(), 1);

        assertThat(stage.tick(5).count(Cue.ROAR)).isOne();
        assertThat(reignOf(stage.enemy()).isWarded())
                .as("with no keeper to wait for")
                .isFalse();
    }

    @Test
    void eachQuarterOfHisHealthBeginsAPhaseWithItsOwnShields() {
        Stage stage = Stage.arena();
        Creature king = stage.spawn(Kind.KING, 10);
        Map<Phase, List<String>> worn = new LinkedHashMap<>();

        for (Phase phase : List.of(Phase.BELLS, Phase.BANNERS, Phase.SENTRIES, Phase.HOURGLASS)) {
            stage.tick(1);
            worn.put(reignOf(king).phase(), shieldsOf(king));
            List.copyOf(king.chain().shields()).forEach(shield -> king.chain().takeOff(shield.id()));
            stage.hit(king, 899);
            assertThat(reignOf(stage.tick(1).enemy()).phase()).isEqualTo(phase);
            stage.hit(king, 1);
        }

        assertThat(worn.values()).containsExactly(List.of(), List.of("glass 120"), List.of(), List.of("40%", "flat 5"));
        assertThat(reignOf(stage.tick(1).enemy()))
                .returns(Phase.FALLEN, Reign::phase)
                .returns(false, Reign::isFighting);
        assertThat(Stream.of(Phase.values()).map(Phase::number)).containsExactly(0, 1, 2, 3, 4, 5);
    }

    @Test
    void hisWardShattersWithItsLastKeeperAndLeavesHisOtherShields() {
        Stage stage = new Yard()
                .with(Kind.KING, 25, 1)
                .with(Kind.BOT, 40, 1, new Duty("", 1))
                .open();
        Creature king = stage.enemy();
        stage.shield(king, 10);
        assertThat(king.chain().shields()).extracting(reignOf(king)::isWard).containsExactly(false, true);

        stage.hit(stage.world().roster().all().get(2), 100);

        assertThat(stage.tick(3).count(Cue.SHATTER)).isOne();
        assertThat(shieldsOf(king)).containsExactly("10%");
    }

    @Test
    void aNewPhaseDropsTheWardOfTheOneBefore() {
        Stage stage = new Yard()
                .with(Kind.KING, 25, 1)
                .with(Kind.BOT, 40, 1, new Duty("", 1))
                .open();

        stage.enemy().chain().health().absorb(900);

        assertThat(shieldsOf(stage.tick(1).enemy())).containsExactly("glass 120");
    }

    @Test
    void servantsWaitUnseenForTheirPhaseAndOnlyTheyFallWithHim() {
        Stage stage = new Yard()
                .with(Kind.KING, 25, 1)
                .with(Kind.BOT, 40, 1, new Duty("", 1))
                .with(Kind.BOT, 42, 1, new Duty("", 2))
                .with(Kind.BOT, 44, 1, new Duty("door", 0))
                .open();
        List<Creature> bots = stage.world().roster().all().subList(2, 5);
        Locks locks = stage.world().locks();
        assertThat(bots).extracting(locks::isWaiting).containsExactly(false, true, false);
        assertThat(locks.keeperOf(stage.enemy())).isEmpty();
        assertThat(locks.keeperOf(bots.get(0)).orElseThrow().charge())
                .returns(40.0, Keeper.Charge::x)
                .returns(1.875, Keeper.Charge::y);

        stage.enemy().fall();

        assertThat(stage.tick(2).count(Cue.KILL)).isOne();
        assertThat(bots).extracting(Creature::alive).containsExactly(false, false, true);
    }

    @ParameterizedTest
    @CsvSource({"0, scythe wave", "899, scythe wave", "900, charge scythe wave", "1800, charge crown scythe wave"})
    void heLearnsAnAttackWithEachQuarterThatHeLoses(int lost, String attacks) {
        Stage stage = Stage.arena();
        stage.hero().vitals().spare(99_999);
        Creature king = stage.spawn(Kind.KING, 10, Tactic.STALK);
        stage.hit(king, lost);
        Set<String> seen = new TreeSet<>();

        for (int look = 0; look < 40; look++) {
            seen.add(Brain.of(stage.tick(60).enemy()).orElseThrow().swing().attackName(king));
        }

        assertThat(String.join(" ", seen)).isEqualTo(attacks);
    }

    @Test
    void atWhoeverStandsAboveHimHeThrowsThreeShards() {
        Yard yard = new Yard();
        yard.tiles.set(5, 5, Ground.PLATFORM);
        Stage stage = yard.open();
        stage.hero().shift(0, 5);
        stage.tick(1).world().spawn(Recruit.of(Kind.KING, 15, 1)).add(new Brain(Tactic.STALK, 15));

        stage.until(() -> !stage.world().shots().isEmpty());

        assertThat(stage.world().shots()).extracting(Shot::degrees).containsExactly(150, 158, 166);
        assertThat(stage.world().shots()).allMatch(shot -> shot.projectile().power() == 7);
    }

    @Test
    void hisWaveRunsAlongTheFloor() {
        Stage stage = new Yard().with(Kind.KING, 15, 1).open();

        stage.until(() -> !stage.world().shots().isEmpty());

        assertThat(stage.world().shots().get(0).y()).isCloseTo(1.45, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1.3, 0, 84", "1.4, 0, 100", "-1.3, 0, 84", "-1.4, 0, 100", "0, 2.2, 84", "0, 2.25, 100"})
    void heChargesWithHisHeadDown(double x, double y, int health) {
        Stage stage = Stage.arena();
        stage.hero().shift(x, y);

        stage.world().combat().ram(stage.spawn(Kind.KING, 0), 9, stage.hero());

        assertThat(stage.hero().health()).isEqualTo(health);
    }
}
