package patternkeep.view.lessons.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureDecoderTest {
    @ParameterizedTest
    @CsvSource({"40, 404040", "40ff, 404040", "4000, ffffff", "102030, 102030", "102030ff, 102030", "10203000, ffffff"})
    void greysStayAndTransparencyBecomesWhite(String pixel, String expected) {
        byte[] channels = HexFormat.of().parseHex(pixel);
        byte[] rgb = new byte[3];
        PictureDecoder.copyOntoWhite(ByteBuffer.wrap(channels), channels.length, ByteBuffer.wrap(rgb));
        assertThat(HexFormat.of().formatHex(rgb)).isEqualTo(expected);
    }
}
