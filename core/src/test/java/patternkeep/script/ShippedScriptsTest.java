package patternkeep.script;

import static org.assertj.core.api.Assertions.assertThat;
import static patternkeep.script.TestScripts.outputOf;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.io.TextDecoder;
import patternkeep.rules.DesignPattern;

class ShippedScriptsTest {
    @ParameterizedTest
    @EnumSource(DesignPattern.class)
    void everyPatternHasAScriptWhoseExpectationsHold(DesignPattern pattern) {
        String script = TestScripts.shippedScript(pattern);
        assertThat(script).contains("\nexpect ");
        assertThat(outputOf(script)).isNotEmpty();
    }

    @Test
    void everyScriptBelongsToAPattern() {
        assertThat(TestScripts.SHIPPED.toFile().list()).hasSize(DesignPattern.values().length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void encodingsMarksAndWindowsLineEndsChangeNothing(String charset) {
        String script = TestScripts.shippedScript(DesignPattern.COMMAND) + "print world.checksum\n";
        String saved = "\uFEFF" + script.replace("\n", "\r\n");
        assertThat(outputOf(TextDecoder.decode("t", saved.getBytes(Charset.forName(charset)))))
                .isEqualTo(outputOf(script));
        assertThat(outputOf(saved)).isEqualTo(outputOf(script));
    }

    @ParameterizedTest
    @EnumSource(DesignPattern.class)
    void upperCaseAndATurkishLocaleChangeNothing(DesignPattern pattern) {
        String script = TestScripts.shippedScript(pattern) + "print 7 / 2|print world.checksum";
        String expected = outputOf(script);
        Locale usual = Locale.getDefault();
        Locale turkish = Locale.forLanguageTag("tr");
        Locale.setDefault(turkish);
        try {
            for (Locale capitals : List.of(Locale.ROOT, turkish)) {
                // Case matters inside strings, so the one string is put back.
                String shouted = script.toUpperCase(capitals).replaceAll("\"THE HERO .S \"", "\"the hero is \"");
                assertThat(outputOf(shouted)).isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(usual);
        }
    }
}
