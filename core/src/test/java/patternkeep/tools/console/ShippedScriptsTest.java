package patternkeep.tools.console;

import static org.assertj.core.api.Assertions.assertThat;
import static patternkeep.tools.console.Scripts.printed;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.rules.DesignPattern;
import patternkeep.tools.text.UserText;

class ShippedScriptsTest {
    @ParameterizedTest
    @EnumSource(DesignPattern.class)
    void everyPatternHasAScriptWhoseExpectationsHold(DesignPattern pattern) {
        String script = Scripts.lesson(pattern);
        assertThat(script).contains("\nexpect ");
        assertThat(printed(script)).isNotEmpty();
    }

    @Test
    void everyScriptBelongsToAPattern() {
        assertThat(Scripts.SHIPPED.toFile().list()).hasSize(DesignPattern.values().length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void encodingsMarksAndWindowsLineEndsChangeNothing(String charset) {
        String script = Scripts.lesson(DesignPattern.COMMAND) + "print world.checksum\n";
        String saved = "\uFEFF" + script.replace("\n", "\r\n");
        assertThat(printed(UserText.decode("t", saved.getBytes(Charset.forName(charset)))))
                .isEqualTo(printed(script));
        assertThat(printed(saved)).isEqualTo(printed(script));
    }

    @ParameterizedTest
    @EnumSource(DesignPattern.class)
    void upperCaseAndATurkishLocaleChangeNothing(DesignPattern pattern) {
        String script = Scripts.lesson(pattern) + "print 7 / 2|print world.checksum";
        String expected = printed(script);
        Locale usual = Locale.getDefault();
        Locale turkish = Locale.forLanguageTag("tr");
        Locale.setDefault(turkish);
        try {
            for (Locale capitals : List.of(Locale.ROOT, turkish)) {
                // Case matters inside strings, so the one string is put back.
                String shouted = script.toUpperCase(capitals).replaceAll("\"THE HERO .S \"", "\"the hero is \"");
                assertThat(printed(shouted)).isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(usual);
        }
    }
}
