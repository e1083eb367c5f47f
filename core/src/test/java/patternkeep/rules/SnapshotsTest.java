package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.input.InputAction;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.damage.GlassShield;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.effects.LightObserver;
import patternkeep.rules.effects.SoundObserver;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotHasher;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.locks.LockAndBossPhaseAssignment;
import patternkeep.rules.machines.FlameVent;
import patternkeep.rules.machines.SawBlade;
import patternkeep.rules.physics.EndlessFlatFloor;
import patternkeep.rules.physics.LiftPlatform;
import patternkeep.rules.physics.MachineMovementPath;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.world.ItemCategory;

class SnapshotsTest {
    private static SnapshotReader readerOf(SnapshotWriter out) {
        return new SnapshotReader(out.finish());
    }

    /** Stored saves rely on these bytes. */
    @Test
    void numbersTakeSevenBitsAByteWithTheSignLowest() {
        Snapshot written = new SnapshotWriter()
                .writeLong(-1)
                .writeLong(63)
                .writeLong(64)
                .writeBoolean(true)
                .writeDouble(2)
                .writeString("é")
                .finish();

        assertThat(HexFormat.ofDelimiter(" ").formatHex(written.toBytes())).isEqualTo("04 01 7e 80 01 02 04 04 c3 a9");
        assertThat(written.size()).isEqualTo(10);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, -1, 64, -65, Long.MAX_VALUE, Long.MIN_VALUE})
    void anyNumberComesBackAsItWent(long value) {
        SnapshotReader in = readerOf(new SnapshotWriter().writeLong(value).writeDouble(value / 3.0));

        assertThat(in.readLong()).isEqualTo(value);
        assertThat(in.readDouble()).isEqualTo(value / 3.0);
    }

    @Test
    void aRangeIncludesBothItsEnds() {
        SnapshotReader in = readerOf(new SnapshotWriter()
                .writeLong(3)
                .writeLong(5)
                .writeDouble(3)
                .writeDouble(5)
                .writeLong(2)
                .writeLong(6)
                .writeDouble(2.9)
                .writeDouble(5.1)
                .writeDouble(Double.NaN));

        assertThat(List.of(in.readInt(3, 5), in.readInt(3, 5))).containsExactly(3, 5);
        assertThat(List.of(in.readDouble(3, 5), in.readDouble(3, 5))).containsExactly(3.0, 5.0);
        for (Runnable read : List.<Runnable>of(
                () -> in.readInt(3, 5),
                () -> in.readInt(3, 5),
                () -> in.readDouble(3, 5),
                () -> in.readDouble(3, 5),
                in::readDouble)) {
            assertThatIllegalArgumentException().isThrownBy(read::run).withMessageEndingWith("out of range");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "04 80, a number has no end",
        "04 80 80 80 80 80 80 80 80 80 80 00, a number has no end",
        "04 04 61, it ends too soon",
        "04 01, it ends too soon",
        "04 02 61 00, it has extra data after its end"
    })
    void nonsenseIsRefusedByName(String bytes, String cause) {
        SnapshotReader in =
                new SnapshotReader(new Snapshot(HexFormat.ofDelimiter(" ").parseHex(bytes)));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> {
                    in.readString();
                    in.requireEnd();
                })
                .withMessage(cause);
    }

    @Test
    void aWorldOrALedgerWithBytesLeftOverIsRefused() {
        MapLevelRunner mapRunner = new MapLevelRunner(new TestLevelBuilder().plan(), 1);
        LevelSnapshot sound = mapRunner.snapshot();

        assertThatIllegalArgumentException().isThrownBy(() -> mapRunner.resume(longer(sound.world())));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        mapRunner.resume(new LevelSnapshot(sound.world(), longer(sound.checkpoints())), List.of()));
    }

    private static Snapshot longer(Snapshot snapshot) {
        return new Snapshot(Arrays.copyOf(snapshot.toBytes(), snapshot.size() + 1));
    }

    @ParameterizedTest
    @CsvSource({"'', cbf29ce484222325", "a, af63dc4c8601ec8c", "foobar, 85944171f73967e8"})
    void theChecksumIsFnv1a(String text, String checksum) {
        Snapshot snapshot = new Snapshot(text.getBytes(StandardCharsets.US_ASCII));

        assertThat(List.of(snapshot.checksum(), snapshot.checksum())).containsOnly(checksum);
        assertThat(snapshot).isEqualTo(new Snapshot(snapshot.toBytes())).isNotEqualTo(longer(snapshot));
        assertThat(snapshot.hashCode()).isNotEqualTo(longer(snapshot).hashCode());
    }

    /** Every tick of every stored replay holds one. */
    @Test
    void theFingerprintOfTheSameStateNeverChanges() {
        Snapshot part = new Snapshot(new byte[] {'a'});

        assertThat(new SnapshotHasher()
                        .hashOf(out -> out.writeLong(7)
                                .writeDouble(0.5)
                                .writeString("a")
                                .writeSnapshot(part)))
                .isEqualTo(0x3B9D0B0D);
    }

    @Test
    void diceAreSplitMix64() {
        SeededRandom dice = new SeededRandom(7);
        SplittableRandom reference = new SplittableRandom(7);

        for (int roll = 0; roll < 20; roll++) {
            assertThat(dice.nextInt(10, 999)).isEqualTo(10 + Math.floorMod(reference.nextLong(), 990));
        }
        assertThat(new SeededRandom(dice.state()).nextInt(0, 999_999)).isEqualTo(dice.nextInt(0, 999_999));
    }

    private static PlayFixture crowdedYard() {
        TestLevelBuilder yard = new TestLevelBuilder().outfit(4, "shotgun", "wand");
        yard.with(CreatureKind.KING, 20, 1)
                .with(CreatureKind.SHAMAN, 14, 1)
                .with(CreatureKind.KNIGHT, 11, 1)
                .with(CreatureKind.BAT, 8, 5);
        yard.with(CreatureKind.EYE, 2, 5, new LockAndBossPhaseAssignment("", 1))
                .with(CreatureKind.BELL, 8, 2, new LockAndBossPhaseAssignment("door", 0));
        yard.with(ItemCategory.GEM, 7, LockAndBossPhaseAssignment.NONE)
                .with(ItemCategory.KEY, 6.5, new LockAndBossPhaseAssignment("trap", 0))
                .with(ItemCategory.KEY, 1, new LockAndBossPhaseAssignment("door", 0));
        yard.gate(30, "door", false).gate(3, "trap", true);
        yard.lifts.add(new LiftPlatform(new MachineMovementPath(9, 2, 1, 3, 120, 7), 2));
        yard.blades.add(new SawBlade(new MachineMovementPath(9, 2, -4, 0, 120, 9)));
        yard.vents.add(new FlameVent(7, 1, 3, 120, 30));
        yard.jams.add(new Zone(6, 0, 7, 3));
        PlayFixture stage = yard.open();
        stage.hero()
                .chain()
                .wear(
                        stage.world().newId(),
                        ShieldSpec.of(GlassShield.class, 500).create());
        stage.hero().chain().startPowerPlay(100);
        stage.hero().movementObservers().attach(stage.world().newId(), new LightObserver(Zone.rightOf(6)));
        stage.hero().movementObservers().attach(stage.world().newId(), new SoundObserver(Zone.above(2)));
        return stage;
    }

    @Test
    void aReloadInAnyStanceLosesNothingOfAnyCreatureMachineOrLock() {
        PlayFixture alone = crowdedYard();
        PlayFixture reloaded = crowdedYard();

        for (String input : "d mouse-left s space left-shift e f i mouse-right q a space mouse-left d".split(" ")) {
            List.of(alone, reloaded).forEach(stage -> stage.press(input));
            for (int step = 0; step < 3; step++) {
                reloaded.levelRunner.resume(reloaded.world().save());
                assertThat(reloaded.tick(3).world().save())
                        .isEqualTo(alone.tick(3).world().save());
            }
            List.of(alone, reloaded).forEach(stage -> stage.release(input));
        }

        assertThat(reloaded.events).isEqualTo(alone.events);
        assertThat(reloaded.world().fingerprint())
                .isEqualTo(alone.world().fingerprint())
                .isNotEqualTo(alone.tick(1).world().fingerprint());
    }

    @Test
    void goingBackToAMomentRunsItsTicksUnheardAndBringsBackItsCheckpoints() {
        PlayFixture stage = PlayFixture.of("@..C....\n########");
        LevelSnapshot start = stage.levelRunner.snapshot();
        stage.hold("d", 30);
        LevelSnapshot lit = stage.levelRunner.snapshot();
        stage.events.clear();

        stage.levelRunner.resume(start, List.of(List.of(InputAction.JUMP.onPress()), List.of()));
        assertThat(List.of(
                        stage.stance(), stage.world().ticks(), stage.mapRunner().hasCheckpoint()))
                .containsExactly("jumping", 3, false);
        assertThat(stage.events).isEmpty();
        stage.tap("left-shift");
        assertThat(stage.count(EffectCue.DIVE)).isOne();

        stage.levelRunner.resume(lit, List.of());
        stage.mapRunner().retry();
        assertThat(stage.mapRunner().hasCheckpoint()).isTrue();
        assertThat(stage.body().x()).isBetween(2.0, 3.5);
    }

    @Test
    void aRestartAfterAReloadStillKnowsTheFighterWhoEntered() {
        MapLevelRunner first =
                new MapLevelRunner(new TestLevelBuilder().outfit(3).plan(), 1);
        LevelSnapshot moment =
                first.followedBy(new TestLevelBuilder().plan(), 1).snapshot();
        MapLevelRunner loaded = new MapLevelRunner(new TestLevelBuilder().plan(), 1);

        loaded.resume(moment, List.of());

        assertThat(loaded.restarted(1).player().progress().level()).isEqualTo(3);
    }

    @Test
    void aRerunHasItsOwnStartToRetryFrom() {
        Snapshot start = PlayFixture.of("@...\n####").tick(5).world().save();
        MapLevelRunner rerun = MapLevelRunner.rerunFrom(start);

        rerun.advance(List.of(InputAction.RIGHT.onPress()));
        rerun.retry();

        assertThat(rerun.world().save()).isEqualTo(start);
    }

    @Test
    void anArenaComesBackWithItsEndlessFloor() {
        PlayFixture stage = PlayFixture.arena();

        stage.levelRunner.resume(stage.levelRunner.snapshot(), List.of());

        assertThat(stage.world().terrain()).isEqualTo(new EndlessFlatFloor());
        assertThat(stage.levelRunner.snapshot().checkpoints().size()).isOne();
    }
}
