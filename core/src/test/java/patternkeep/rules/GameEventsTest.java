package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.DOUBLE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.damage.MirrorShield;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.locks.Gate;
import patternkeep.rules.locks.LockAndBossPhaseAssignment;
import patternkeep.rules.machines.FlameVent;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.weapons.Wand;

/** What the world tells the screen and the speaker, and where it says that it happened. */
class GameEventsTest {
    private final PlayFixture stage = PlayFixture.arena();

    private static List<EffectCue> cuesOf(PlayFixture stage) {
        return stage.events.stream()
                .filter(GameEvent.Cued.class::isInstance)
                .map(event -> ((GameEvent.Cued) event).cue())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"s, DUCK", "space, JUMP", "e, SWITCH", "f, SWAP"})
    void aPressIsAnsweredWithinItsTick(String input, EffectCue cue) {
        stage.hero().moveBy(7, 0);

        assertThat(stage.tap(input).events)
                .containsExactly(new GameEvent.Cued(cue, stage.hero().id(), 7, 0));
    }

    @Test
    void aHitTellsWhatEnteredTheChainAndWhatItCost() {
        Creature bot = stage.spawn(CreatureKind.BOT, 4);
        stage.shield(bot, 30);

        stage.hit(bot, 30);

        assertThat(stage.events).containsExactly(new GameEvent.Struck(30, 21, bot.id(), 4, 0.875));
    }

    @ParameterizedTest
    @CsvSource({"PLAYER, DEATH", "BELL, BELL", "GOBLIN, KILL"})
    void eachDeathHasItsCueAndLetsGoOfTheButtons(CreatureKind kind, EffectCue cue) {
        Creature victim = stage.spawn(kind, 4);
        victim.fighter().locomotion().steer(1);

        stage.hit(victim, 100);

        assertThat(cuesOf(stage)).containsExactly(cue);
        assertThat(victim.fighter().locomotion().heading()).isZero();
    }

    @Test
    void aVolleyIsOneEventFromTheShoulder() {
        stage.hero().progress().equip(new Wand());
        stage.hero().moveBy(3, 0);

        assertThat(stage.tap("mouse-right").events)
                .containsExactly(new GameEvent.Fired("nova", stage.hero().id(), 3, 1.75 * 0.62));
    }

    @Test
    void aRicochetIsAtTheFaceOfTheWall() {
        PlayFixture keep =
                PlayFixture.of(".....#\n@....#\n######").tap("mouse-left").tick(20);

        assertThat(keep.events.get(1)).extracting(GameEvent::x, DOUBLE).isBetween(4.75, 5.0);
        assertThat(cuesOf(keep)).containsExactly(EffectCue.RICOCHET);
    }

    @Test
    void aMirrorAndASlamSayWhenTheyDidSomething() {
        Creature bot = stage.spawn(CreatureKind.BOT, 2);
        stage.tap("space").tap("left-shift").land();
        assertThat(cuesOf(stage)).containsExactly(EffectCue.JUMP, EffectCue.DIVE, EffectCue.SLAM);

        bot.chain()
                .wear(
                        stage.world().newId(),
                        ShieldSpec.of(MirrorShield.class, 50).create());
        stage.shield(bot, 10);
        stage.events.clear();
        stage.tap("space").tap("left-shift").land();

        assertThat(cuesOf(stage))
                .containsExactly(EffectCue.JUMP, EffectCue.DIVE, EffectCue.SLAM, EffectCue.REFLECT, EffectCue.SPIN);
    }

    @Test
    void theEndOfAPowerPlayIsAnnouncedInItsLastTick() {
        stage.hero().chain().startPowerPlay(10);

        assertThat(stage.until(() -> stage.count(EffectCue.POWERPLAY_END) == 1)).isEqualTo(10);
        assertThat(stage.tick(5).events).hasSize(1);
    }

    @Test
    void spellsAreAnnouncedAsTheyComeAndAsTheyLeaveTheLiving() {
        stage.spawn(CreatureKind.GOBLIN, 3);
        Creature dying = stage.spawn(CreatureKind.GOBLIN, 4);
        Creature shaman = stage.spawn(CreatureKind.SHAMAN, 5);
        stage.spawn(CreatureKind.WITCH, 6);

        stage.tick(2).hit(dying, 30);
        stage.hit(shaman, 42);

        assertThat(cuesOf(stage))
                .containsExactly(
                        EffectCue.BLESS,
                        EffectCue.BLESS,
                        EffectCue.CURSE,
                        EffectCue.KILL,
                        EffectCue.KILL,
                        EffectCue.UNBLESS);
    }

    @ParameterizedTest
    @CsvSource({"false, GATE_OPEN", "true, GATE_SHUT"})
    void aGateMovesAllItsTilesOnceAndSaysWhereAndWhen(boolean trap, EffectCue cue) {
        PlayFixture keep = new TestLevelBuilder()
                .with(CreatureKind.BOT, 10, 1, new LockAndBossPhaseAssignment("door", 0))
                .open();
        Terrain tiles = keep.world().terrain();
        keep.world().locks().addGate(new Gate.Plan(20, 3, 3, 2, "door", trap), tiles);
        Gate gate = keep.world().locks().gates().get(0);
        assertThat(gate.hasMoved()).isFalse();

        keep.enemy().dropHealthToZero();

        assertThat(keep.tick(3).events)
                .containsExactly(new GameEvent.Cued(cue, keep.hero().id(), 21.5, 3));
        assertThat(gate.movedAt()).isEqualTo(3);
        assertThat(List.of(tiles.at(20, 3), tiles.at(22, 3), tiles.at(20, 4), tiles.at(22, 4)))
                .containsOnly(trap ? TileType.SOLID : TileType.AIR);
        assertThat(List.of(tiles.at(19, 3), tiles.at(23, 3), tiles.at(20, 2), tiles.at(20, 5)))
                .containsOnly(TileType.AIR);
    }

    @Test
    void aLoneBellFallsSilentAfterTwentySevenTicksEachTime() {
        LockAndBossPhaseAssignment door = new LockAndBossPhaseAssignment("door", 0);
        PlayFixture keep = new TestLevelBuilder()
                .with(CreatureKind.BELL, 12, 2, door)
                .with(CreatureKind.BELL, 14, 2, door)
                .open();

        for (int round = 0; round < 2; round++) {
            keep.hit(keep.enemy(), 1);
            assertThat(keep.until(keep.enemy()::alive)).isEqualTo(27);
        }
        assertThat(cuesOf(keep)).containsExactly(EffectCue.BELL, EffectCue.BELL);
    }

    @Test
    void aJamIsAnnouncedOnEntryAndAFlameOnlyWithinEarshot() {
        TestLevelBuilder yard = new TestLevelBuilder();
        yard.jams.add(new Zone(0, 0, 8, 9));
        yard.vents.addAll(List.of(new FlameVent(25, 1, 3, 120, 0), new FlameVent(26, 1, 3, 120, 0)));
        PlayFixture keep = yard.open();

        assertThat(keep.until(() -> keep.count(EffectCue.FLAME) > 0)).isEqualTo(65 - 2);
        assertThat(cuesOf(keep.tick(50))).containsExactly(EffectCue.JAM, EffectCue.FLAME);
        assertThat(keep.world().machines().jamZones()).isEqualTo(yard.jams);
    }

    @ParameterizedTest
    @CsvSource({
        "d, 10, run",
        "a, 10, run",
        "d, 0, idle",
        "s d, 10, crawl",
        "s a, 10, crawl",
        "space, 45, fall",
        "space left-shift, 9, dive"
    })
    void theAnimationFollowsTheStanceAndTheSpeed(String inputs, int ticks, String animation) {
        for (String input : inputs.split(" ")) {
            stage.tick(inputs.endsWith("shift") ? 14 : 0).press(input);
        }

        assertThat(stage.tick(ticks)
                        .hero()
                        .fighter()
                        .stance()
                        .animation(stage.hero().fighter().locomotion()))
                .isEqualTo(animation);
    }
}
