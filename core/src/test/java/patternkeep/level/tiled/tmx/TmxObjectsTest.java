package patternkeep.level.tiled.tmx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.io.FilePosition;
import patternkeep.level.tiled.CustomProperties;
import patternkeep.level.tiled.CustomProperties.Property;
import patternkeep.level.tiled.GlobalTileIds;
import patternkeep.level.tiled.MapObject;
import patternkeep.level.tiled.TiledMap;

class TmxObjectsTest {
    private static final String CHEST =
            "<template><tileset firstgid='10' source='props.tsx'/><object gid='2147483659' class='chest'/></template>";
    private static final String PROPS =
            "<tileset><tile id='1'><image source='chest.png' width='24' height='20'/></tile></tileset>";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            width='16' height='8'>                                  | 100 | 50 | 16 | 8
            width='16' height='8' rotation='90'>                    | 92  | 50 | 8  | 16
            width='16' height='8' rotation='-180'>                  | 84  | 42 | 16 | 8
            width='16' height='8'><point/>                          | 100 | 50 | 0  | 0
            width='16' height='8' rotation='90'><ellipse/>          | 92  | 50 | 8  | 16
            width='32' height='8' gid='1'>                          | 100 | 42 | 32 | 8
            width='32' height='8' gid='1' rotation='90'>            | 100 | 50 | 8  | 32
            gid='1'>                                                | 100 | 34 | 16 | 16
            ><polygon points='0,0 -4,6 12,2'/>                      | 96  | 50 | 16 | 6
            rotation='90'><polyline points='0,0 10,0'/>             | 100 | 50 | 0  | 10
            """)
    void everyShapeBecomesItsBoundingBox(String rest, double left, double top, double width, double height) {
        TiledMap map =
                TmxSamples.read(TmxSamples.map(TmxSamples.objects("<object x='100' y='50' " + rest + "</object>")));

        assertThat(map.objects())
                .extracting(MapObject::left, MapObject::top, MapObject::width, MapObject::height)
                .containsExactly(tuple(left, top, width, height));
    }

    @Test
    void rotatedCircleKeepsItsSize() {
        TiledMap map = TmxSamples.read(
                TmxSamples.map(TmxSamples.objects("<object width='10' height='10' rotation='45'><ellipse/></object>")));

        assertThat(map.objects().get(0).width()).isCloseTo(10, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"topleft,0,0", "top,-8,0", "center,-8,-4", "right,-16,-4", "bottom,-8,-8", "unspecified,0,-8"})
    void tilesetSaysWhereATileObjectIsAnchored(String alignment, double left, double top) {
        TiledMap map = TmxSamples.read(TmxSamples.map("<tileset firstgid='7' objectalignment='" + alignment
                + "'><tile id='0'/></tileset>" + TmxSamples.objects("<object gid='7' width='16' height='8'/>")));

        assertThat(map.objects()).extracting(MapObject::left, MapObject::top).containsExactly(tuple(left, top));
    }

    @Test
    void objectOverridesItsTemplateWhichOverridesItsTile() {
        MapObject chest = TmxSamples.savedByTiled("room").objects().get(0);

        assertThat(List.of(chest.name(), chest.type())).containsExactly("hoard", "chest");
        assertThat(TmxSamples.namesAndValues(chest.properties())).containsExactly("gold=99", "locked=yes", "wood=oak");
        assertThat(chest.gid()).isEqualTo(10);
        assertThat(List.of(chest.left(), chest.top())).containsExactly(20.0, 10.0);
    }

    @Test
    void typeMayBeSpelledClass() {
        assertThat(TmxSamples.read(TmxSamples.map(TmxSamples.objects("<object type='a'/><object class='b'/><object/>")))
                        .objects())
                .extracting(MapObject::type)
                .containsExactly("a", "b", "");
    }

    @Test
    void hiddenLayerHidesItsObjects() {
        assertThat(TmxSamples.read(TmxSamples.map("<objectgroup visible='0'><object/></objectgroup>"))
                        .objects()
                        .get(0)
                        .visible())
                .isFalse();
    }

    @Test
    void templateBringsATilesetThatTheMapLacksAndKeepsItsFlips() {
        InMemoryMapFolder folder =
                new InMemoryMapFolder().with("parts/chest.tx", CHEST).with("parts/props.tsx", PROPS);

        TiledMap map = folder.read(TmxSamples.map(TmxSamples.objects("<object template='parts/chest.tx'/>")));

        MapObject chest = map.objects().get(0);
        assertThat(map.tile(chest.gid()).orElseThrow().image().file().name()).isEqualTo("parts/chest.png");
        assertThat(GlobalTileIds.isFlippedHorizontally(chest.gid())).isTrue();
        assertThat(chest.width()).isEqualTo(24);
        assertThat(map.errors()).isEmpty();
    }

    @Test
    void eachFileIsReadOnceHoweverItIsSpelled() {
        InMemoryMapFolder folder =
                new InMemoryMapFolder().with("chest.tx", CHEST).with("props.tsx", PROPS);

        folder.read(TmxSamples.map("<tileset firstgid='7' source='props.tsx'/>"
                + TmxSamples.objects(
                        "<object template='chest.tx'/><object template='.\\a\\..\\chest.tx'/>".repeat(2))));

        assertThat(folder.reads()).containsExactly("map.tmx", "props.tsx", "chest.tx");
    }

    @Test
    void badTemplateIsOneErrorAndItsObjectsStillCount() {
        InMemoryMapFolder folder = new InMemoryMapFolder().with("a.tj", "{}").with("b.tx", "<template/>");
        String uses = "\n<object template='gone.tx'/><object template='a.tj'/><object template='b.tx'/>";

        TiledMap map =
                folder.read(TmxSamples.map(TmxSamples.objects(uses + uses + "<object gid='99'/><object gid='98'/>")));

        assertThat(map.objects()).hasSize(8);
        assertThat(TmxSamples.errors(map))
                .containsExactly(
                        "map.tmx:3:1: cannot open the template 'gone.tx': no such file",
                        "a.tj:1:1: JSON templates are not supported; save it from Tiled as .tx",
                        "b.tx:1:1: the template has no <object>",
                        "map.tmx:4:79: no tileset has the tile id 99");
    }

    @Test
    void propertiesIgnoreCaseAndKeepTheirLines() {
        CustomProperties properties = TmxSamples.savedByTiled("room").properties();

        assertThat(properties.get("INTRO"))
                .contains(new Property(new FilePosition("tiled/maps/room.tmx", 4, 3), "intro", "one\ntwo"));
        assertThat(properties.get("title").orElseThrow().value()).isEqualTo("Café & crypt");
    }

    @Test
    void membersOfAClassPropertyAreIgnored() {
        TiledMap map = TmxSamples.read(TmxSamples.map("""
                <properties>
                  <property name='gold' value='1'/>
                  <property name='loot' type='class'>
                    <properties><property name='gold' value='2'/></properties>
                  </property>
                </properties>"""));

        assertThat(TmxSamples.namesAndValues(map.properties())).containsExactly("gold=1", "loot=");
    }
}
