package patternkeep.level;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.behaviour.ChaseBehaviour;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.effects.LightObserver;
import patternkeep.rules.effects.SoundObserver;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.world.ItemCategory;

/** Maps that people have made must keep their meaning, so the sample is never edited. Its tiles are 32 by 20 pixels. */
class LevelFormatVersionOneTest {
    private final Level level = LevelLoader.open("src/test/resources/levels/version-1.tmx");
    private final LevelPlan plan = level.plan();

    @Test
    void theTitleIsTheMapsProperty() {
        assertThat(level.title()).isEqualTo("Café cellar");
    }

    @Test
    void groundComesFromTileTypesWithRowZeroAtTheBottom() {
        TileGrid tiles = plan.tiles();

        assertThat(List.of(tiles.at(0, 0), tiles.at(3, 3), tiles.at(5, 1), tiles.at(7, 0), tiles.at(6, 1)))
                .containsExactly(TileType.SOLID, TileType.PLATFORM, TileType.SPIKES, TileType.CRACKED, TileType.AIR);
    }

    @Test
    void feetAreAtTheBottomCentreOfTheBox() {
        assertThat(plan.player()).isEqualTo(CreatureSpec.of(CreatureKind.PLAYER, 1.5, 1));
        assertThat(plan.items())
                .containsExactly(
                        new LevelPlan.ItemPlacement(ItemCategory.EXIT, 0, 11, 1),
                        new LevelPlan.ItemPlacement(ItemCategory.GEM, 25, 3.5, 4));
    }

    @Test
    void anEnemyTakesItsProperties() {
        CreatureSpec goblin = new CreatureSpec(CreatureKind.GOBLIN, "goblin", 8.5, 1, 45, 3, 4);

        assertThat(plan.enemies())
                .containsExactly(new LevelPlan.EnemyPlacement(
                        goblin,
                        ParticipantRegistry.typeOf(ChaseBehaviour.class),
                        1,
                        List.of(ShieldSpec.percent(50), ShieldSpec.percent(30))));
    }

    @Test
    void aZoneHoldsFeetOnTheFloorThatItRestsOn() {
        assertThat(plan.observers())
                .containsExactly(
                        new LevelPlan.ObserverPlacement(
                                ParticipantRegistry.typeOf(LightObserver.class), new Zone(2, 0.9, 3, 6)),
                        new LevelPlan.ObserverPlacement(
                                ParticipantRegistry.typeOf(SoundObserver.class), new Zone(4, 0.9, 5, 6)));
        assertThat(level.scenery().signs())
                .containsExactly(new Scenery.Sign("Press {jump} to jump.", new Zone(0, 0.9, 4, 6)));
        assertThat(level.scenery().shades()).containsExactly(new Scenery.Shade(0.42, new Zone(6, 0.9, 12, 6)));
    }

    @Test
    void aLampTakesItsRadiusAndColour() {
        assertThat(level.scenery().lamps()).containsExactly(new Scenery.Lamp(false, 2, 4, 2.5, 0x102030));
    }
}
