package patternkeep.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.io.BadInputException;

class LevelErrorMessagesTest {
    private static final String AT_OBJECT = TestMapBuilder.OBJECT_LINE + ":1: ";
    private static final String AT_ITS_PROPERTY = (TestMapBuilder.OBJECT_LINE + 1) + ":1: ";

    private final TestMapBuilder room;

    LevelErrorMessagesTest(@TempDir Path folder) {
        room = new TestMapBuilder(folder);
    }

    @Test
    void aLevelNeedsAStartAndAnExit() {
        assertThat(room.replace("type=\"start\"", "")
                        .replace("type=\"exit\"", "")
                        .errors())
                .containsExactly(
                        "1:1: the level has no exit; add an object of the type 'exit'",
                        "1:1: the level has no start; add an object of the type 'start'");
    }

    @Test
    void aSecondStartPointsToTheFirst() {
        assertThat(room.object("start", "").errors())
                .containsExactly(AT_OBJECT + "a level has only one start, and there is one on line 8");
    }

    @Test
    void anUnknownTypeGetsTheNearestWord() {
        assertThat(room.object("gobiln", "").errors())
                .containsExactly(AT_OBJECT + "unknown object type 'gobiln'; did you mean 'goblin'?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            goblin    | behavior   | chase  | unknown property 'behavior'; did you mean 'behaviour'?
            glow      | colour     | #fff   | unknown property 'colour'; did you mean 'color'?
            goblin    | behaviour  | chaes  | unknown behaviour 'chaes'; did you mean 'chase'?
            archer    | facing     | north  | unknown facing 'north'; expected one of: left, right
            bot       | health     | 0      | health must be a whole number from 1 to 1000000, not '0'
            bot       | attack     | 2.5    | attack must be a whole number from 0 to 1000, not '2.5'
            bot       | defense    | -1     | defense must be a whole number from 0 to 1000, not '-1'
            bot       | shields    | 50;30  | shields must be up to 20 shields, such as '50, flat 6, mirror 30, glass 40', with percentages from 0 to 100, not '50;30'
            lift      | seconds    | 0      | seconds must be a number from 2 to 60, not '0'
            blade     | up         | 101    | up must be a number from -100 to 100, not '101'
            key       | phase      | 5      | phase must be a whole number from 0 to 4, not '5'
            gem       | points     | 1e999  | points must be a whole number from 0 to 1000000, not '1e999'
            shield    | percent    | 101    | percent must be a whole number from 0 to 100, not '101'
            powerplay | seconds    | ten    | seconds must be a whole number from 1 to 3600, not 'ten'
            torch     | radius     | NaN    | radius must be a number from 1 to 32, not 'NaN'
            torch     | color      | red    | color must be written #RRGGBB or #AARRGGBB, not 'red'
            shade     | brightness | 0,5    | brightness must be a number from 0 to 1, not '0,5'
            sign      | text       | ""     | text must be from 1 to 200 characters long, not ''
            sign      | text       | {jmup} | unknown placeholder 'jmup'; did you mean 'jump'?
            sign      | text       | {jump  | a { or a } is missing; write a placeholder such as {jump}
            """)
    void aBadPropertyIsReportedOnItsOwnLine(String type, String name, String value, String cause) {
        assertThat(room.object(type, TestMapBuilder.property(name, value)).errors())
                .containsExactly(AT_ITS_PROPERTY + cause);
    }

    @Test
    void aSignNeedsAText() {
        assertThat(room.object("sign", "").errors()).containsExactly(AT_OBJECT + "the sign needs the property 'text'");
    }

    @ParameterizedTest
    @CsvSource({
        "goblin, 24,  48, the goblin is inside a wall",
        "gem,    24,  48, the gem is inside a wall",
        "archer, 80,  32, the archer is outside the map",
        "heart,  24, -16, the heart is outside the map",
        "eerie,  24,  32, the eerie must be a rectangle with a width and a height"
    })
    void anObjectNeedsRoom(String type, int x, int y, String cause) {
        room.objects("<object type=\"" + type + "\" x=\"" + x + "\" y=\"" + y + "\"/>");

        assertThat(room.errors()).containsExactly(AT_OBJECT + cause);
    }

    @Test
    void aLayerWithGroundCannotHaveAnOffset() {
        assertThat(room.layer("offsety=\"4\"", "", 1).errors())
                .singleElement()
                .asString()
                .startsWith(TestMapBuilder.LAYER_LINE + ":1: the layer 'extra' has ground and an offset");
    }

    @Test
    void typosOnTheMapItsTilesAndItsLayersAreFoundToo() {
        room.mapProperty("titel", "Room")
                .replace("solid", "soild")
                .layer("", TestMapBuilder.property("deco", "true"), 0);

        assertThat(room.errors())
                .containsExactly(
                        "3:1: unknown property 'titel'; did you mean 'title'?",
                        "4:1: tile 0: unknown type 'soild'; did you mean 'solid'?",
                        "8:1: unknown property 'deco'; did you mean 'decor'?");
    }

    @Test
    void aMissingImageIsReportedOnceWhereItIsNamed() {
        assertThat(room.replace("blocks.png", "gone.png").errors())
                .singleElement()
                .asString()
                .startsWith((TestMapBuilder.TILESET_LINE + 1) + ":1: cannot use the image")
                .endsWith("no such file");
    }

    @ParameterizedTest
    @CsvSource({"ffd8ffe0, 0", "424d3600, 0", "474946383961, 1", "'', 1"})
    void anImageMustStartAsAPngAJpegOrABmp(String firstBytes, int errors) {
        room.write("blocks.png", HexFormat.of().parseHex(firstBytes));

        assertThat(room.errors()).hasSize(errors).allMatch(error -> error.endsWith("is not a PNG, JPEG or BMP file"));
    }

    @Test
    void aNewerVersionIsRefusedWithoutCheckingItsObjects() {
        assertThat(room.mapProperty("version", "2").object("dragon", "").errors())
                .containsExactly(
                        "3:1: this level is of version 2, and needs a newer Patternkeep; this one reads version 1");
    }

    @ParameterizedTest
    @CsvSource({"goblin, 500, enemies", "gem, 2000, items", "torch, 1000, torches and glows"})
    void theFirstObjectOverALimitIsReported(String type, int limit, String what) {
        String object = "<object type=\"" + type + "\" x=\"24\" y=\"32\"/>\n";
        // The room's exit is an item too.
        int line = TestMapBuilder.OBJECT_LINE + limit - (what.equals("items") ? 1 : 0);

        assertThat(room.objects(object.repeat(limit + 5)).errors())
                .containsExactly(line + ":1: too many " + what + "; the limit is " + limit);
    }

    @Test
    @Timeout(10)
    void aHugeWordIsRefusedQuicklyAndQuotedShortly() {
        room.object("goblin", TestMapBuilder.property("behaviour", "İ".repeat(1_000_000)));

        assertThat(room.errors()).singleElement().asString().hasSizeLessThan(200);
    }

    @Test
    void theFirstFiftyErrorsComeInFileOrder() {
        room.replace("<!--layers-->", "<imagelayer name=\"sky\"><image source=\"sky.png\"/></imagelayer>");
        room.replace("type=\"exit\"", "").objects("<object type=\"dragon\" x=\"0\" y=\"0\"/>\n".repeat(60));
        List<String> errors = room.errors();

        assertThat(errors).hasSize(50);
        assertThat(errors.get(0)).startsWith("1:1: the level has no exit");
        assertThat(errors.get(1)).startsWith(TestMapBuilder.LAYER_LINE + ":1: image layers are not supported");
        assertThat(errors.get(49)).startsWith((TestMapBuilder.OBJECT_LINE + 47) + ":1: unknown object type");
        assertThatThrownBy(room::open).isInstanceOf(BadInputException.class).hasMessageEndingWith(errors.get(1));
    }

    @Test
    void aGateNeedsAnObjectWithTheSameLock() {
        room.object("gate", TestMapBuilder.property("lock", "Dor"))
                .objects("<object type=\"key\" x=\"40\" y=\"32\">" + TestMapBuilder.property("lock", "door")
                        + "</object>");
        assertThat(room.errors())
                .containsExactly(AT_OBJECT + "no enemy, bell or key has the lock 'dor'; did you mean 'door'?");
    }

    @ParameterizedTest
    @CsvSource({
        "16, 32, 16, the gate is inside a wall",
        "64, 0, 16, the gate is outside the map",
        "16, 0, 2, the gate must be a rectangle of 1 to 32 tiles on each side"
    })
    void aGateNeedsRoom(int x, int y, int side, String cause) {
        String lock = TestMapBuilder.property("lock", "a");
        room.objects("<object type=\"gate\" x=\"" + x + "\" y=\"" + y + "\" width=\"" + side + "\" height=\"16\">"
                        + lock + "</object>")
                .object("key", lock);
        assertThat(room.errors()).containsExactly(AT_OBJECT + cause);
    }

    @Test
    void nobodyStandsInAShutGate() {
        room.object("bell", TestMapBuilder.property("lock", "a")).object("gate", TestMapBuilder.property("lock", "a"));
        assertThat(room.errors()).containsExactly(AT_OBJECT + "it is inside a closed gate");
    }

    @Test
    void aPhaseNeedsAKing() {
        assertThat(room.object("bat", TestMapBuilder.property("phase", "2")).errors())
                .containsExactly(AT_OBJECT + "it waits for a phase, and the level has no king");
    }

    @Test
    void aMisspeltExitIsReportedAtItsSpelling() {
        assertThatThrownBy(room.replace("\"exit\"", "\"exti\"")::open).hasMessageContaining("did you mean 'exit'?");
    }
}
