package patternkeep.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.io.BadInputException;
import patternkeep.rules.behaviour.KeepDistanceBehaviour;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.physics.TileType;

class LevelLoaderTest {
    private final TestMapBuilder room;

    LevelLoaderTest(@TempDir Path folder) {
        room = new TestMapBuilder(folder);
    }

    @Test
    void aBuiltInLevelOpensByItsNumber() {
        assertThat(LevelLoader.open("1").title()).isEqualTo("The gate");
        assertThat(LevelLoader.check("1").errors()).isEmpty();
    }

    @Test
    void anotherNumberListsTheBuiltInLevels() {
        assertThatThrownBy(() -> LevelLoader.open("12"))
                .hasMessageStartingWith("12:1:1: no such level; the built-in levels are: 1");
    }

    @Test
    void checkingAnUnreadableFileThrows() {
        assertThatThrownBy(() -> LevelLoader.check("absent.tmx")).hasMessage("absent.tmx:1:1: no such file");
        assertThatThrownBy(() -> LevelLoader.check("a\0b")).isInstanceOf(BadInputException.class);
    }

    @Test
    void aMapWithoutATitleIsNamedAfterItsFile() {
        assertThat(room.open().title()).isEqualTo("room");
    }

    @Test
    void decorAndHiddenLayersGiveNoGround(@TempDir Path other) {
        room.layer("offsetx=\"3\"", TestMapBuilder.property("decor", "true"), 1);
        TestMapBuilder hidden = new TestMapBuilder(other).layer("visible=\"0\"", "", 1);

        assertThat(room.open().plan().tiles().at(3, 2)).isEqualTo(TileType.AIR);
        assertThat(hidden.open().plan().tiles().at(3, 2)).isEqualTo(TileType.AIR);
    }

    @Test
    void aFlippedTileOnAFrontLayerIsStillGround() {
        room.layer("", TestMapBuilder.property("front", "true"), 0x80000002);

        assertThat(room.open().plan().tiles().at(3, 2)).isEqualTo(TileType.SPIKES);
    }

    @Test
    void hiddenAndUntypedObjectsAreIgnored() {
        room.objects("<object type=\"dragon\" visible=\"0\" x=\"0\" y=\"0\"/><object name=\"gem\" x=\"0\" y=\"0\"/>");

        assertThat(room.open().plan().items()).hasSize(1);
    }

    @Test
    void letterCaseNeverMatters() {
        room.replace("solid", "SOLID").object("Goblin", TestMapBuilder.property("BEHAVIOUR", "Keep-Distance"));
        Level level = room.object("SIGN", TestMapBuilder.property("Text", "Press {Next-Weapon}."))
                .open();

        assertThat(level.plan().tiles().at(0, 0)).isEqualTo(TileType.SOLID);
        assertThat(level.plan().enemies().get(0).behaviour().javaClass()).isEqualTo(KeepDistanceBehaviour.class);
        assertThat(level.scenery().signs().get(0).text()).isEqualTo("Press {next-weapon}.");
    }

    @ParameterizedTest
    @CsvSource({
        "gem,10",
        "heart,30",
        "shield,30",
        "flat-shield,6",
        "mirror-shield,30",
        "glass-shield,40",
        "powerplay,30",
        "plasma,0",
        "shotgun,0",
        "wand,0",
        "checkpoint,0"
    })
    void anItemHasItsDefaultAmount(String type, int amount) {
        LevelPlan.ItemPlacement item =
                room.object(type, "").open().plan().items().get(1);

        assertThat(item.itemType().id()).isEqualTo(type);
        assertThat(item.amount()).isEqualTo(amount);
    }

    @Test
    void aTorchShinesFurtherThanAGlowAndBothAreAmber() {
        room.object("torch", "").object("glow", TestMapBuilder.property("color", ""));

        assertThat(room.open().scenery().lamps())
                .containsExactly(
                        new Scenery.Lamp(true, 1.5, 1.5, 7, 0xFFB45A), new Scenery.Lamp(false, 1.5, 1.5, 4, 0xFFB45A));
    }

    @Test
    void aCreatureSunkAFewPixelsStandsOnItsFloor() {
        room.replace("x=\"8\" y=\"32\"", "x=\"8\" y=\"35\"");

        assertThat(room.open().plan().player().y()).isEqualTo(1);
    }

    @Test
    void propertiesUnlikeAnyKnownOneAreAllowed() {
        room.mapProperty("author", "Ada").object("goblin", TestMapBuilder.property("note", "guards the door"));

        assertThat(room.errors()).isEmpty();
    }
}
