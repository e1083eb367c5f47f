package patternkeep.tools.tape;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.rules.combat.Blessings;
import patternkeep.rules.commands.Action;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.history.Moment;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.stats.IronHide;
import patternkeep.rules.weapons.Projectile;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.World;
import patternkeep.tools.levels.Level;
import patternkeep.tools.replays.Replay;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.tiled.MapBundle;
import patternkeep.tools.timeline.Courtyard;

/** Keyframes that restore well and would break the game later. Continue plays on with no guard, so they must not open. */
class VettingTest {
    private static final Level YARD = Courtyard.level();

    private final Quest quest = new Quest(YARD.plan(), 1);
    private final World world = quest.world();

    private void assertRefused(Snapshot keyframe, String cause) {
        Tape tape =
                Tape.of("a.save", Forger.of(new Moment(keyframe, quest.moment().ledger()), MapBundle.EMPTY));

        assertThatThrownBy(() -> Replay.of(tape))
                .isInstanceOf(BadInput.class)
                .hasMessageMatching("a\\.save:1:\\d+: a snapshot " + cause + " \\(at byte \\d+\\)");
    }

    @Test
    void aShotMustHaveAnOwner() {
        quest.advance(List.of(Action.PRIMARY.onPress()));
        Projectile bolt = quest.world().shots().get(0).projectile();
        String spoiled =
                letters(world.save()).replace(shotOf(bolt, quest.player().id()), shotOf(bolt, 63));

        assertRefused(
                new Snapshot(spoiled.getBytes(StandardCharsets.ISO_8859_1)),
                "has an id that names no creature, or two");
    }

    private static String shotOf(Projectile projectile, int owner) {
        SnapshotWriter out = new SnapshotWriter();
        projectile.save(out);
        return letters(out.whole(owner).finish()).substring(1);
    }

    private static String letters(Snapshot snapshot) {
        return new String(snapshot.toBytes(), StandardCharsets.ISO_8859_1);
    }

    @Test
    void aSpellMustBeOnSomebody() {
        Snapshot oneOnNobody = new SnapshotWriter().whole(1).whole(999).whole(0).finish();
        Blessings.of(world.spawn(Recruit.of(Kind.SHAMAN, 5, 2))).orElseThrow().restore(new SnapshotReader(oneOnNobody));

        assertRefused(world.save(), "has an id that names no creature, or two");
    }

    @ParameterizedTest
    @CsvSource({"SHIELD, 101, 5", "SHIELD, -1, 5", "HEART, -1, 5", "GEM, 1, Infinity"})
    void anItemMustBeOneThatAMapCouldHold(ItemKind kind, int amount, double x) {
        world.place(new Item(kind, amount, x, 2));

        assertRefused(world.save(), "has an item with an impossible place or amount");
    }

    @ParameterizedTest
    @CsvSource({"0, 5", "-1, 5", "30, 1e9"})
    void aCreatureMustHaveHealthAndRoomToMove(int health, double y) {
        world.spawn(new Recruit(Kind.KING, "king", 5, y, health, 2, 2));

        assertRefused(world.save(), "has a creature with an impossible place, health or level");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 3, 101})
    void aNovicesShotgunCannotHaveThisManyBarrels(int barrels) {
        Shotgun shotgun = new Shotgun();
        shotgun.setBarrels(barrels);
        quest.player().arsenal().take(shotgun);

        assertRefused(world.save(), "has a weapon that does not fit its fighter's level");
    }

    @Test
    void noBlowMayHaveToAskThousandsOfModifiers() {
        for (int count = 0; count <= 5_000; count++) {
            world.broker().subscribe(world.newId(), quest.player().id(), new IronHide());
        }

        assertRefused(world.save(), "is more crowded than the limit");
    }
}
