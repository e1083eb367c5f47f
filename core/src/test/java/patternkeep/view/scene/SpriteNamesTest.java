package patternkeep.view.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.damage.ShieldDesign;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.physics.FlatFloor;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.Ware;
import patternkeep.rules.world.World;
import patternkeep.view.art.StandIns;

/** A missing sprite would end the game at the moment that it is first wanted. */
class SpriteNamesTest {
    private static final List<String> ATLAS = readAtlas();

    private static List<String> readAtlas() {
        try (InputStream in = SpriteNamesTest.class.getResourceAsStream("/assets/art/sprites.atlas")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @EnumSource(value = Kind.class, names = "PLAYER", mode = EnumSource.Mode.EXCLUDE)
    void everyKindHasPicturesForAWholeFight(Kind kind) {
        assertDrawn(spritesOfAFight(kind).stream());
    }

    @Test
    void aKingWindsUpEachAttackInItsOwnWay() {
        assertThat(spritesOfAFight(Kind.KING))
                .contains("king-wave-windup", "king-scythe-windup", "king-crown-windup", "king-charge-windup");
    }

    @Test
    void everyPickUpHasAPicture() {
        assertDrawn(Ware.ALL.stream()
                .filter(ware -> ware.kind() != ItemKind.EXIT && ware.kind() != ItemKind.CHECKPOINT)
                .map(ware -> "pickup-" + ware.id()));
    }

    @ParameterizedTest
    @EnumSource(ShieldKind.class)
    void everyShieldHasAnEmblem(ShieldKind kind) {
        assertDrawn(Stream.of(ShieldLook.of(new ShieldDesign(kind, 1).forge(1)).emblem()));
    }

    private static void assertDrawn(Stream<String> names) {
        assertThat(names)
                .filteredOn(name -> !ATLAS.contains(name) && !ATLAS.contains(StandIns.sprite(name)))
                .as("missing sprites: draw them in assets/source/sprites, or borrow a look() that has them")
                .isEmpty();
    }

    /** It is badly hurt at once, hunts a player who never stands still, and dies at the end. */
    private static Set<String> spritesOfAFight(Kind kind) {
        Subject<GameEvent> events = new Subject<>();
        World world = new World(new FlatFloor(), 1, events);
        Creature player = world.spawn(new Recruit(Kind.PLAYER, "player", 0, 0, 1_000_000, 2, 2));
        Creature enemy = world.spawn(new Recruit(kind, "enemy", 6, 0, 100, 2, 2));
        enemy.add(new Brain(kind.isSentry() || kind.look() == Kind.BAT ? Tactic.usualFor(kind) : Tactic.STALK, 6));
        Poses poses = new Poses(Sight.EVERYTHING);
        events.subscribe(poses);
        poses.tick(world);
        world.combat().hit(enemy, 90);

        Set<String> wanted = new TreeSet<>();
        for (int ticksLeft = 3000; ticksLeft > 0; ticksLeft--) {
            if (ticksLeft == 1) {
                world.combat().dispel(enemy);
            }
            player.shift(ticksLeft % 2 == 0 ? 0.01 : -0.01, 0);
            world.tick(List.of());
            poses.tick(world);
            wanted.add(Reel.sprite(
                    enemy, poses.of(enemy), Gaze.preyOf(enemy, world).isPresent()));
            world.shots().stream()
                    .map(shot -> shot.projectile().look())
                    .filter(look -> !look.isEmpty())
                    .forEach(look -> wanted.add("shot-" + look));
        }
        return wanted;
    }
}
