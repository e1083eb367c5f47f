package patternkeep.replay.format;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.input.InputAction;
import patternkeep.io.BadInputException;
import patternkeep.level.Level;
import patternkeep.level.files.MapFileBundle;
import patternkeep.replay.ReplayPlayback;
import patternkeep.replay.timeline.YardTestLevel;
import patternkeep.rules.combat.ActiveEnemySpells;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.stats.IronHideModifier;
import patternkeep.rules.weapons.Projectile;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.World;

/** These keyframes restore without error but would break the game later, so they must be refused. */
class RestoredWorldValidatorTest {
    private static final Level YARD = YardTestLevel.level();

    private final MapLevelRunner mapRunner = new MapLevelRunner(YARD.plan(), 1);
    private final World world = mapRunner.world();

    private void assertRefused(Snapshot keyframe, String cause) {
        Recording recording = Recording.of(
                "a.save",
                HandMadeRecordings.ofMoment(
                        new LevelSnapshot(keyframe, mapRunner.snapshot().checkpoints()), MapFileBundle.EMPTY));

        assertThatThrownBy(() -> ReplayPlayback.of(recording))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching("a\\.save:1:\\d+: a snapshot " + cause + " \\(at byte \\d+\\)");
    }

    @Test
    void aShotMustHaveAnOwner() {
        mapRunner.advance(List.of(InputAction.PRIMARY.onPress()));
        Projectile bolt = mapRunner.world().shots().get(0).projectile();
        String spoiled =
                letters(world.save()).replace(shotOf(bolt, mapRunner.player().id()), shotOf(bolt, 63));

        assertRefused(
                new Snapshot(spoiled.getBytes(StandardCharsets.ISO_8859_1)),
                "has an id that names no creature, or two");
    }

    private static String shotOf(Projectile projectile, int owner) {
        SnapshotWriter out = new SnapshotWriter();
        out.writeDouble(projectile.range()).writeDouble(projectile.radius()).writeDouble(projectile.blastRadius());
        return letters(out.writeLong(owner).finish()).substring(1);
    }

    private static String letters(Snapshot snapshot) {
        return new String(snapshot.toBytes(), StandardCharsets.ISO_8859_1);
    }

    @Test
    void aSpellMustBeOnSomebody() {
        Snapshot oneOnNobody =
                new SnapshotWriter().writeLong(1).writeLong(999).writeLong(0).finish();
        ActiveEnemySpells.of(world.spawn(CreatureSpec.of(CreatureKind.SHAMAN, 5, 2)))
                .orElseThrow()
                .restore(new SnapshotReader(oneOnNobody));

        assertRefused(world.save(), "has an id that names no creature, or two");
    }

    @ParameterizedTest
    @CsvSource({"SHIELD, 101, 5", "SHIELD, -1, 5", "HEART, -1, 5", "GEM, 1, Infinity"})
    void anItemMustBeOneThatAMapCouldHold(ItemCategory kind, int amount, double x) {
        world.place(new Item(kind, amount, x, 2));

        assertRefused(world.save(), "has an item with an impossible place or amount");
    }

    @ParameterizedTest
    @CsvSource({"0, 5", "-1, 5", "30, 1e9"})
    void aCreatureMustHaveHealthAndRoomToMove(int health, double y) {
        world.spawn(new CreatureSpec(CreatureKind.KING, "king", 5, y, health, 2, 2));

        assertRefused(world.save(), "has a creature with an impossible place, health or level");
    }

    @Test
    void aShotgunCannotHaveFewerThanNoBarrels() throws ReflectiveOperationException {
        Shotgun shotgun = new Shotgun();
        Field barrels = Shotgun.class.getDeclaredField("barrels");
        barrels.setAccessible(true);
        barrels.set(shotgun, -1);
        mapRunner.player().arsenal().take(shotgun);

        assertRefused(world.save(), "has a weapon that does not fit its fighter's level");
    }

    @Test
    void aCreatureMayNotHaveThousandsOfModifiers() {
        for (int count = 0; count <= 5_000; count++) {
            world.broker().subscribe(world.newId(), mapRunner.player().id(), new IronHideModifier());
        }

        assertRefused(world.save(), "has more objects than the limit");
    }
}
