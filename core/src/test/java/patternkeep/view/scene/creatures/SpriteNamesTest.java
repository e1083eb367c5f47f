package patternkeep.view.scene.creatures;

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
import org.junit.jupiter.params.provider.MethodSource;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.behaviour.StalkBehaviour;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.physics.EndlessFlatFloor;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.ItemType;
import patternkeep.rules.world.World;
import patternkeep.view.art.FallbackAssets;
import patternkeep.view.scene.drawing.OnScreenCheck;

/** A missing sprite would crash the game when it is first drawn. */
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
    @EnumSource(value = CreatureKind.class, names = "PLAYER", mode = EnumSource.Mode.EXCLUDE)
    void everyKindHasPicturesForAWholeFight(CreatureKind kind) {
        assertDrawn(spritesOfAFight(kind).stream());
    }

    @Test
    void aKingWindsUpEachAttackInItsOwnWay() {
        assertThat(spritesOfAFight(CreatureKind.KING))
                .contains("king-wave-windup", "king-scythe-windup", "king-crown-windup", "king-charge-windup");
    }

    @Test
    void everyPickUpHasAPicture() {
        assertDrawn(ItemType.all().stream()
                .filter(itemType ->
                        itemType.category() != ItemCategory.EXIT && itemType.category() != ItemCategory.CHECKPOINT)
                .map(itemType -> "pickup-" + itemType.id()));
    }

    @ParameterizedTest
    @MethodSource("patternkeep.rules.damage.ShieldSpec#types")
    void everyShieldHasAnIcon(ParticipantType<Shield> kind) {
        assertDrawn(
                Stream.of(ShieldAppearance.of(new ShieldSpec(kind, 1).create()).icon()));
    }

    private static void assertDrawn(Stream<String> names) {
        assertThat(names)
                .filteredOn(name -> !ATLAS.contains(name) && !ATLAS.contains(FallbackAssets.sprite(name)))
                .as("missing sprites: draw them in assets/source/sprites, or borrow a look() that has them")
                .isEmpty();
    }

    /** The enemy is badly hurt at once, chases a moving player, and dies at the end. */
    private static Set<String> spritesOfAFight(CreatureKind kind) {
        Subject<GameEvent> events = new Subject<>();
        World world = new World(new EndlessFlatFloor(), 1, events);
        Creature player = world.spawn(new CreatureSpec(CreatureKind.PLAYER, "player", 0, 0, 1_000_000, 2, 2));
        Creature enemy = world.spawn(new CreatureSpec(kind, "enemy", 6, 0, 100, 2, 2));
        enemy.add(new EnemyBrain(
                kind.isSentry() || kind.look() == CreatureKind.BAT
                        ? EnemyMoveSet.of(kind).defaultBehaviour().create()
                        : new StalkBehaviour(),
                6));
        CreatureAnimator animator = new CreatureAnimator(OnScreenCheck.EVERYTHING);
        events.subscribe(animator);
        animator.tick(world);
        world.combat().hit(enemy, 90);

        Set<String> wanted = new TreeSet<>();
        for (int ticksLeft = 3000; ticksLeft > 0; ticksLeft--) {
            if (ticksLeft == 1) {
                world.combat().kill(enemy);
            }
            player.moveBy(ticksLeft % 2 == 0 ? 0.01 : -0.01, 0);
            world.tick(List.of());
            animator.tick(world);
            wanted.add(AnimationFrameFinder.spriteName(
                    enemy,
                    animator.stateOf(enemy),
                    SentrySightLineTargetLookup.targetOf(enemy, world).isPresent()));
            world.shots().stream()
                    .map(shot -> shot.projectile().look())
                    .filter(look -> !look.isEmpty())
                    .forEach(look -> wanted.add("shot-" + look));
        }
        return wanted;
    }
}
