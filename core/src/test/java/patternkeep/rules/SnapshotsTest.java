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
import patternkeep.rules.commands.Action;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.damage.ShieldDesign;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.Haunting;
import patternkeep.rules.history.Fingerprint;
import patternkeep.rules.history.Moment;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.locks.Duty;
import patternkeep.rules.machines.Blade;
import patternkeep.rules.machines.Vent;
import patternkeep.rules.physics.FlatFloor;
import patternkeep.rules.physics.Lift;
import patternkeep.rules.physics.Track;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.rules.world.ItemKind;

class SnapshotsTest {
    private static SnapshotReader readerOf(SnapshotWriter out) {
        return new SnapshotReader(out.finish());
    }

    /** Stored saves rely on these bytes. */
    @Test
    void numbersTakeSevenBitsAByteWithTheSignLowest() {
        Snapshot written = new SnapshotWriter()
                .whole(-1)
                .whole(63)
                .whole(64)
                .flag(true)
                .real(2)
                .text("é")
                .finish();

        assertThat(HexFormat.ofDelimiter(" ").formatHex(written.toBytes())).isEqualTo("02 01 7e 80 01 02 04 04 c3 a9");
        assertThat(written.size()).isEqualTo(10);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, -1, 64, -65, Long.MAX_VALUE, Long.MIN_VALUE})
    void anyNumberComesBackAsItWent(long value) {
        SnapshotReader in = readerOf(new SnapshotWriter().whole(value).real(value / 3.0));

        assertThat(in.large()).isEqualTo(value);
        assertThat(in.real()).isEqualTo(value / 3.0);
    }

    @Test
    void aRangeIncludesBothItsEnds() {
        SnapshotReader in = readerOf(new SnapshotWriter()
                .whole(3)
                .whole(5)
                .real(3)
                .real(5)
                .whole(2)
                .whole(6)
                .real(2.9)
                .real(5.1)
                .real(Double.NaN));

        assertThat(List.of(in.whole(3, 5), in.whole(3, 5))).containsExactly(3, 5);
        assertThat(List.of(in.real(3, 5), in.real(3, 5))).containsExactly(3.0, 5.0);
        for (Runnable read : List.<Runnable>of(
                () -> in.whole(3, 5), () -> in.whole(3, 5), () -> in.real(3, 5), () -> in.real(3, 5), in::real)) {
            assertThatIllegalArgumentException().isThrownBy(read::run).withMessageEndingWith("out of range");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "02 80, a number has no end",
        "02 80 80 80 80 80 80 80 80 80 80 00, a number has no end",
        "02 04 61, it ends too soon",
        "02 01, it ends too soon",
        "02 02 61 00, it goes on after its end"
    })
    void nonsenseIsRefusedByName(String bytes, String cause) {
        SnapshotReader in =
                new SnapshotReader(new Snapshot(HexFormat.ofDelimiter(" ").parseHex(bytes)));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> {
                    in.text();
                    in.finish();
                })
                .withMessage(cause);
    }

    @Test
    void aWorldOrALedgerWithBytesLeftOverIsRefused() {
        Quest quest = new Quest(new Yard().plan(), 1);
        Moment sound = quest.moment();

        assertThatIllegalArgumentException().isThrownBy(() -> quest.resume(longer(sound.world())));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> quest.resume(new Moment(sound.world(), longer(sound.ledger())), List.of()));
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

        assertThat(Fingerprint.of(out -> out.whole(7).real(0.5).text("a").part(part)))
                .isEqualTo(0x0677CDAC);
    }

    @Test
    void diceAreSplitMix64() {
        Dice dice = new Dice(7);
        SplittableRandom reference = new SplittableRandom(7);

        for (int roll = 0; roll < 20; roll++) {
            assertThat(dice.roll(10, 999)).isEqualTo(10 + Math.floorMod(reference.nextLong(), 990));
        }
        assertThat(new Dice(dice.state()).roll(0, 999_999)).isEqualTo(dice.roll(0, 999_999));
    }

    private static Stage crowdedYard() {
        Yard yard = new Yard().outfit(4, WeaponKind.SHOTGUN, WeaponKind.WAND);
        yard.with(Kind.KING, 20, 1)
                .with(Kind.SHAMAN, 14, 1)
                .with(Kind.KNIGHT, 11, 1)
                .with(Kind.BAT, 8, 5);
        yard.with(Kind.EYE, 2, 5, new Duty("", 1)).with(Kind.BELL, 8, 2, new Duty("door", 0));
        yard.with(ItemKind.GEM, 7, Duty.NONE)
                .with(ItemKind.KEY, 6.5, new Duty("trap", 0))
                .with(ItemKind.KEY, 1, new Duty("door", 0));
        yard.gate(30, "door", false).gate(3, "trap", true);
        yard.lifts.add(new Lift(new Track(9, 2, 1, 3, 120, 7), 2));
        yard.blades.add(new Blade(new Track(9, 2, -4, 0, 120, 9)));
        yard.vents.add(new Vent(7, 1, 3, 120, 30));
        yard.jams.add(new Zone(6, 0, 7, 3));
        Stage stage = yard.open();
        stage.hero()
                .chain()
                .wear(new ShieldDesign(ShieldKind.GLASS, 500)
                        .forge(stage.world().newId()));
        stage.hero().chain().startPowerPlay(100);
        stage.hero().watchers().attach(stage.world().newId(), Haunting.LIGHT, Zone.rightOf(6));
        stage.hero().watchers().attach(stage.world().newId(), Haunting.SOUND, Zone.above(2));
        return stage;
    }

    @Test
    void aReloadInAnyStanceLosesNothingOfAnyCreatureMachineOrLock() {
        Stage alone = crowdedYard();
        Stage reloaded = crowdedYard();

        for (String input : "d mouse-left s space left-shift e f i mouse-right q a space mouse-left d".split(" ")) {
            List.of(alone, reloaded).forEach(stage -> stage.press(input));
            for (int step = 0; step < 3; step++) {
                reloaded.course.resume(reloaded.world().save());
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
        Stage stage = Stage.of("@..C....\n########");
        Moment start = stage.course.moment();
        stage.hold("d", 30);
        Moment lit = stage.course.moment();
        stage.events.clear();

        stage.course.resume(start, List.of(List.of(Action.JUMP.onPress()), List.of()));
        assertThat(List.of(stage.stance(), stage.world().ticks(), stage.quest().hasCheckpoint()))
                .containsExactly("jumping", 3, false);
        assertThat(stage.events).isEmpty();
        stage.tap("left-shift");
        assertThat(stage.count(Cue.DIVE)).isOne();

        stage.course.resume(lit, List.of());
        stage.quest().retry();
        assertThat(stage.quest().hasCheckpoint()).isTrue();
        assertThat(stage.body().x()).isBetween(2.0, 3.5);
    }

    @Test
    void aRestartAfterAReloadStillKnowsTheFighterWhoEntered() {
        Quest first = new Quest(new Yard().outfit(3).plan(), 1);
        Moment moment = first.followedBy(new Yard().plan(), 1).moment();
        Quest loaded = new Quest(new Yard().plan(), 1);

        loaded.resume(moment, List.of());

        assertThat(loaded.restarted(1).player().progress().level()).isEqualTo(3);
    }

    @Test
    void aRerunHasItsOwnStartToRetryFrom() {
        Snapshot start = Stage.of("@...\n####").tick(5).world().save();
        Quest rerun = Quest.rerunFrom(start);

        rerun.advance(List.of(Action.RIGHT.onPress()));
        rerun.retry();

        assertThat(rerun.world().save()).isEqualTo(start);
    }

    @Test
    void anArenaComesBackWithItsEndlessFloor() {
        Stage stage = Stage.arena();

        stage.course.resume(stage.course.moment(), List.of());

        assertThat(stage.world().terrain()).isEqualTo(new FlatFloor());
        assertThat(stage.course.moment().ledger().size()).isOne();
    }
}
