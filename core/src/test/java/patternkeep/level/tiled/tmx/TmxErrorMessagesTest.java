package patternkeep.level.tiled.tmx;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import patternkeep.io.BadInputException;

class TmxErrorMessagesTest {
    static Stream<Arguments> wrongFiles() {
        return Stream.of(
                arguments(" \n", "1:1: the file is empty"),
                arguments("\n {}", "2:2: JSON maps are not supported; save it from Tiled as .tmx"),
                arguments("hello", "1:1: this is not a Tiled map: expected <map>"),
                arguments("\n<tileset/>", "2:1: this is a Tiled tileset, not a map (.tmx)"),
                arguments("<svg/>", "1:1: this is not a Tiled map: expected <map>, found <svg>"),
                arguments("<?xml version='1.0' encoding='x'?>", "1:31: unknown text encoding 'x'"),
                arguments("<!DOCTYPE map [<!ENTITY a 'b'>]><map/>", "1:1: a DOCTYPE with definitions of its own"),
                arguments("<map orientation='isometric'/>", "1:1: isometric maps are not supported"),
                arguments("<map orientation='staggered'/>", "1:1: staggered maps are not supported"),
                arguments("<map orientation='hexagonal'/>", "1:1: hexagonal maps are not supported"),
                arguments(
                        "<map orientation='ortogonal'/>",
                        "1:1: unknown orientation 'ortogonal'; did you mean 'orthogonal'?"),
                arguments("<map/>", "1:1: <map> needs the attribute 'width'"),
                arguments("<map width='-1'/>", "1:1: 'width' of <map> must be a whole number from 1 to"),
                arguments("<map width='1.5'/>", "1:1: 'width' of <map> must be a whole number"),
                arguments("<map wid", "1:9: the file ends before its first tag is closed"),
                arguments("<map>\n<layer>\n1,", "3:3: the file ends before <layer> from line 2 is closed"),
                arguments("<map/>\n<map/>", "2:1: nothing may follow the end of <map>"));
    }

    static Stream<Arguments> wrongBodies() {
        return Stream.of(
                arguments("<layer>\n </group>", "3:2: expected the end tag of <layer> from line 2"),
                arguments("<layer name='a & b'/>", "2:16: this & starts no known entity; write it as &amp;"),
                arguments(" &nbsp;", "2:2: this & starts no known entity"),
                arguments(" <layer name=a/>", "2:2: this tag is not well-formed XML"),
                arguments(" <layer x='1' x='1'/>", "2:2: this tag is not well-formed XML"),
                arguments("  \u0007", "2:3: XML does not allow the control character <U+0007>"),
                arguments("<<<<<<< HEAD", "2:1: this is the mark of a merge conflict"),
                arguments(
                        "<a b='>😀'/><!--<c>--><layer\n opacity='NaN'/>",
                        "2:22: 'opacity' of <layer> must be a number from 0 to 1, not 'NaN'"),
                arguments("<layer visible='maybe'/>", "2:1: 'visible' of <layer> must be 0 or 1, not 'maybe'"),
                arguments(TmxSamples.objects("<object x='1e99'/>"), "2:14: 'x' of <object> must be a number"),
                arguments(
                        TmxSamples.objects("<object><polygon points='0,0 1'/></object>"),
                        "2:22: a point must be two numbers"),
                arguments("<layer><data encoding='cvs'/></layer>", "2:8: unknown encoding 'cvs'; did you mean 'csv'?"),
                arguments(
                        "<layer><data encoding='base64' compression='brotli'/></layer>",
                        "2:8: unknown compression 'brotli'"),
                arguments("<layer><data compression='zlib'/></layer>", "2:8: compression needs encoding"),
                arguments(TileDataFormat.XML.layerOf("1,2,3,4"), "2:8: data that is text needs encoding"),
                arguments(
                        TileDataFormat.XML.layerOf("\n<tile gid='-1'/>"),
                        "3:1: 'gid' of <tile> must be a whole number"),
                arguments(TmxSamples.csv("<chunk/>"), "2:29: <chunk> needs the attribute 'width'"),
                arguments(
                        TmxSamples.csv("\n1,2,\n3,4x"),
                        "4:3: a cell must be a whole number from 0 to 4294967295, not '4x'"),
                arguments(TmxSamples.csv("\n1,4294967296,3,4"), "3:3: a cell must be a whole number"),
                arguments(TmxSamples.csv("\n1,-2,3,4"), "3:3: a cell must be a whole number"),
                arguments(
                        TmxSamples.csv("\n1,,3,4"),
                        "3:3: a cell must be a whole number from 0 to 4294967295, not empty"),
                arguments(TmxSamples.csv("\n1,2\n3,4"), "4:1: expected a comma before this cell"),
                arguments(TmxSamples.csv("\n1,2,3,4,5"), "3:9: the data holds more than the 4 cells of 2x2"),
                arguments(TileDataFormat.BASE64.layerOf("\nAA*A"), "3:3: '*' cannot be part of base64 data"),
                arguments(TileDataFormat.BASE64.layerOf("AAAAA"), "2:8: the base64 data is damaged or incomplete"));
    }

    @ParameterizedTest
    @MethodSource("wrongFiles")
    void invalidFileIsReportedWithItsPosition(String text, String message) {
        assertThatThrownBy(() -> TmxSamples.read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("map.tmx:" + message);
    }

    @ParameterizedTest
    @MethodSource("wrongBodies")
    void errorInsideAMapIsReportedWithItsPosition(String body, String message) {
        invalidFileIsReportedWithItsPosition(TmxSamples.map(body), message);
    }

    @ParameterizedTest
    @EnumSource
    void dataMustFillItsLayerExactly(TileDataFormat format) {
        errorInsideAMapIsReportedWithItsPosition(
                format.layer(1, 2, 3), "2:8: the data ends after 3 of the 4 cells of 2x2");
        assertThatThrownBy(() -> TmxSamples.read(TmxSamples.map(format.layer(1, 2, 3, 4, 5))))
                .hasMessageEndingWith("the data holds more than the 4 cells of 2x2");
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "ZLIB", "ZSTD"})
    void compressedDataThatIsCutShortIsRefused(TileDataFormat format) {
        byte[] packed = format.pack(1, 2, 3, 4);
        String cut = Base64.getEncoder().encodeToString(Arrays.copyOf(packed, packed.length - 2));

        assertThatThrownBy(() -> TmxSamples.read(TmxSamples.map(format.layerOf(cut))))
                .hasMessageEndingWith("damaged or incomplete");
    }

    @Test
    void messagesAreEnglishInAnyLocale() {
        Locale before = Locale.getDefault();
        try {
            for (String language : List.of("de", "tr", "ja", "ar")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                invalidFileIsReportedWithItsPosition("<map></x>", "1:6: expected the end tag of <map> from line 1");
                invalidFileIsReportedWithItsPosition("<map orientation='ISOMETRIC'/>", "1:1: isometric maps");
            }
        } finally {
            Locale.setDefault(before);
        }
    }
}
