package patternkeep.tools.levels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.rules.Ticks;
import patternkeep.rules.commands.Action;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.Outcome;

class GateTest {
    private static final Level GATE = Levels.open("1");

    @Test
    void commandsAloneWinTheLevelAndMeetEveryRule() {
        GateRoute run = route(2).playThrough();
        Diary diary = run.diary;

        assertThat(run.quest.world().outcome()).isEqualTo(Outcome.WON);

        assertThat(diary.stances).containsExactlyInAnyOrder("standing", "ducking", "jumping", "diving");
        assertThat(diary.modes).contains("normal", "blast", "single", "spark", "nova");
        assertThat(diary.cues)
                .contains(Cue.LEAP, Cue.CRUMBLE, Cue.SWAP, Cue.SWITCH, Cue.POWERPLAY, Cue.BLESS, Cue.UNBLESS)
                .containsOnlyOnce(Cue.FLICKER, Cue.EERIE);
        assertThat(diary.shieldedHits).isNotEmpty().allMatch(hit -> hit.lost() < hit.damage());
        assertThat(diary.hitsInPowerPlay).isNotEmpty().allMatch(hit -> hit.lost() == 1);
        assertThat(diary.signsRead).containsAll(GATE.scenery().signs());
        assertThat(run.quest.world().usedItems(ItemKind.CHECKPOINT)).isEqualTo(2);
    }

    @Test
    void savingAndRestoringOnEveryTickChangesNothing() {
        GateRoute plain = route(1).playThrough();
        GateRoute restored = new GateRoute(
                        GATE,
                        1,
                        quest -> quest.resume(new Snapshot(quest.world().save().toBytes())))
                .playThrough();

        assertThat(restored.quest.world().save().checksum())
                .isEqualTo(plain.quest.world().save().checksum());
    }

    @Test
    void holdingRightAndFiringDoesNotWin() {
        Quest quest = new Quest(GATE.plan(), 1);
        Hands hands = new Hands();
        hands.steer(1);
        hands.hold(Action.PRIMARY, true);
        for (int tick = 0; tick < 180 * Ticks.PER_SECOND; tick++) {
            quest.advance(hands.take());
        }

        assertThat(quest.world().outcome()).isNotEqualTo(Outcome.WON);
    }

    @Test
    void arrowsFlyOverAFighterWhoDucksAtTheMoat() {
        GateRoute run = route(1);
        run.graveyard();
        int health = run.quest.player().health();
        run.duckUnderArrows();

        assertThat(run.quest.player().health()).isEqualTo(health);
    }

    @Test
    void bothSecretsHaveAWayInAndAWayOut() {
        GateRoute run = route(1);
        run.graveyard();
        run.duckUnderArrows();
        run.moat();
        run.gatehouse();
        run.winchRoom();
        run.hall();
        run.crypt();
        run.cellar();

        assertThat(run.quest.world().items())
                .filteredOn(item -> item.kind() == ItemKind.GEM && item.amount() == 25)
                .hasSize(6)
                .allMatch(Item::used);
    }

    @Test
    void theFirstSignGreetsThePlayerAndEverySignIsShort() {
        List<Scenery.Sign> signs = GATE.scenery().signs();
        Recruit start = GATE.plan().player();

        assertThat(signs.get(0).zone().contains(start.x(), start.y())).isTrue();
        assertThat(signs).allMatch(sign -> sign.text().length() <= 100);
    }

    private static GateRoute route(long seed) {
        return new GateRoute(GATE, seed, quest -> {});
    }
}
