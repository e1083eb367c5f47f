package patternkeep.tools.levels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.physics.Ground;
import patternkeep.tools.text.BadInput;

class LevelsTest {
    private final Sketch room;

    LevelsTest(@TempDir Path folder) {
        room = new Sketch(folder);
    }

    @Test
    void aBuiltInLevelOpensByItsNumber() {
        assertThat(Levels.open("1").title()).isEqualTo("The gate");
        assertThat(Levels.inspect("1").faults()).isEmpty();
    }

    @Test
    void anotherNumberListsTheBuiltInLevels() {
        assertThatThrownBy(() -> Levels.open("12"))
                .hasMessageStartingWith("12:1:1: no such level; the built-in levels are: 1");
    }

    @Test
    void aFileThatCannotBeReadCannotBeInspected() {
        assertThatThrownBy(() -> Levels.inspect("absent.tmx")).hasMessage("absent.tmx:1:1: no such file");
        assertThatThrownBy(() -> Levels.inspect("a\0b")).isInstanceOf(BadInput.class);
    }

    @Test
    void aMapWithoutATitleIsNamedAfterItsFile() {
        assertThat(room.open().title()).isEqualTo("room");
    }

    @Test
    void decorAndHiddenLayersGiveNoGround(@TempDir Path other) {
        room.layer("offsetx=\"3\"", Sketch.property("decor", "true"), 1);
        Sketch hidden = new Sketch(other).layer("visible=\"0\"", "", 1);

        assertThat(room.open().plan().tiles().at(3, 2)).isEqualTo(Ground.AIR);
        assertThat(hidden.open().plan().tiles().at(3, 2)).isEqualTo(Ground.AIR);
    }

    @Test
    void aFlippedTileOnAFrontLayerIsStillGround() {
        room.layer("", Sketch.property("front", "true"), 0x80000002);

        assertThat(room.open().plan().tiles().at(3, 2)).isEqualTo(Ground.SPIKES);
    }

    @Test
    void hiddenAndUntypedObjectsAreIgnored() {
        room.objects("<object type=\"dragon\" visible=\"0\" x=\"0\" y=\"0\"/><object name=\"gem\" x=\"0\" y=\"0\"/>");

        assertThat(room.open().plan().loot()).hasSize(1);
    }

    @Test
    void letterCaseNeverMatters() {
        room.replace("solid", "SOLID").object("Goblin", Sketch.property("BEHAVIOUR", "Keep-Distance"));
        Level level = room.object("SIGN", Sketch.property("Text", "Press {Next-Weapon}."))
                .open();

        assertThat(level.plan().tiles().at(0, 0)).isEqualTo(Ground.SOLID);
        assertThat(level.plan().guards().get(0).tactic()).isEqualTo(Tactic.KEEP_DISTANCE);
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
    void anItemHasItsUsualAmount(String type, int amount) {
        LevelPlan.Loot item = room.object(type, "").open().plan().loot().get(1);

        assertThat(item.ware().id()).isEqualTo(type);
        assertThat(item.amount()).isEqualTo(amount);
    }

    @Test
    void aTorchShinesFurtherThanAGlowAndBothAreAmber() {
        room.object("torch", "").object("glow", Sketch.property("color", ""));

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
    void propertiesUnlikeAnyKnownOneBelongToTheMapMaker() {
        room.mapProperty("author", "Ada").object("goblin", Sketch.property("note", "guards the door"));

        assertThat(room.faults()).isEmpty();
    }
}
