package patternkeep.level;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.input.InputAction;
import patternkeep.rules.EffectCue;
import patternkeep.rules.TickRate;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;

class FirstLevelPlaythroughTest {
    private static final Level GATE = LevelLoader.open("1");

    @Test
    void commandsAloneWinTheLevelAndUseEveryMechanic() {
        FirstLevelRoute run = route(2).playThrough();
        PlaythroughLog log = run.log;

        assertThat(run.mapRunner.world().outcome()).isEqualTo(LevelOutcome.WON);

        assertThat(log.stances).containsExactlyInAnyOrder("standing", "ducking", "jumping", "diving");
        assertThat(log.modes).contains("normal", "blast", "single", "spark", "nova");
        assertThat(log.cues)
                .contains(
                        EffectCue.LEAP,
                        EffectCue.CRUMBLE,
                        EffectCue.SWAP,
                        EffectCue.SWITCH,
                        EffectCue.POWERPLAY,
                        EffectCue.BLESS,
                        EffectCue.UNBLESS)
                .containsOnlyOnce(EffectCue.FLICKER, EffectCue.EERIE);
        assertThat(log.shieldedHits).isNotEmpty().allMatch(hit -> hit.lost() < hit.damage());
        assertThat(log.hitsInPowerPlay).isNotEmpty().allMatch(hit -> hit.lost() == 1);
        assertThat(log.signsRead).containsAll(GATE.scenery().signs());
        assertThat(run.mapRunner.world().countUsedItems(ItemCategory.CHECKPOINT))
                .isEqualTo(2);
    }

    @Test
    void savingAndRestoringOnEveryTickChangesNothing() {
        FirstLevelRoute plain = route(1).playThrough();
        FirstLevelRoute restored = new FirstLevelRoute(
                        GATE,
                        1,
                        mapRunner -> mapRunner.resume(
                                new Snapshot(mapRunner.world().save().toBytes())))
                .playThrough();

        assertThat(restored.mapRunner.world().save().checksum())
                .isEqualTo(plain.mapRunner.world().save().checksum());
    }

    @Test
    void holdingRightAndFiringDoesNotWin() {
        MapLevelRunner mapRunner = new MapLevelRunner(GATE.plan(), 1);
        SimulatedKeyboardAndMouse hands = new SimulatedKeyboardAndMouse();
        hands.steer(1);
        hands.hold(InputAction.PRIMARY, true);
        for (int tick = 0; tick < 180 * TickRate.PER_SECOND; tick++) {
            mapRunner.advance(hands.takeCommands());
        }

        assertThat(mapRunner.world().outcome()).isNotEqualTo(LevelOutcome.WON);
    }

    @Test
    void arrowsFlyOverAFighterWhoDucksAtTheMoat() {
        FirstLevelRoute run = route(1);
        run.graveyard();
        int health = run.mapRunner.player().health();
        run.duckUnderArrows();

        assertThat(run.mapRunner.player().health()).isEqualTo(health);
    }

    @Test
    void bothSecretsHaveAWayInAndAWayOut() {
        FirstLevelRoute run = route(1);
        run.graveyard();
        run.duckUnderArrows();
        run.moat();
        run.gatehouse();
        run.winchRoom();
        run.hall();
        run.crypt();
        run.cellar();

        assertThat(run.mapRunner.world().items())
                .filteredOn(item -> item.category() == ItemCategory.GEM && item.amount() == 25)
                .hasSize(6)
                .allMatch(Item::used);
    }

    @Test
    void theFirstSignIsAtTheStartAndEverySignIsShort() {
        List<Scenery.Sign> signs = GATE.scenery().signs();
        CreatureSpec start = GATE.plan().player();

        assertThat(signs.get(0).zone().contains(start.x(), start.y())).isTrue();
        assertThat(signs).allMatch(sign -> sign.text().length() <= 100);
    }

    private static FirstLevelRoute route(long seed) {
        return new FirstLevelRoute(GATE, seed, mapRunner -> {});
    }
}
