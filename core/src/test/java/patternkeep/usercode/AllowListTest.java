package patternkeep.usercode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class AllowListTest {
    @TestFactory
    Stream<DynamicTest> refusedCodeGetsItsLineAndAReason() throws IOException {
        SampleTable table = SampleTable.read("refused.txt");
        return IntStream.range(0, table.pieces().size())
                .mapToObj(i -> dynamicTest(table.pieces().get(i), () -> {
                    assertThat(UserCodeSamples.problemsOf(table.code(), i))
                            .startsWith(UserCodeSamples.LINE + ": ")
                            .contains(table.expected().get(i));
                    assertThat(table.code().sourceOf("Sample" + i)).isEmpty();
                }));
    }

    /** Turkish has a decimal comma, and another capital i. */
    @TestFactory
    Stream<DynamicTest> honestCodeGivesTheSameResultInEveryLocale() throws IOException {
        SampleTable table = SampleTable.read("honest.txt");
        return IntStream.range(0, table.pieces().size())
                .mapToObj(i -> dynamicTest(table.pieces().get(i), () -> {
                    Locale usual = Locale.getDefault();
                    Locale.setDefault(Locale.forLanguageTag("tr"));
                    try {
                        assertThat(UserCodeSamples.run(table.code(), i))
                                .hasToString(table.expected().get(i));
                    } finally {
                        Locale.setDefault(usual);
                    }
                }));
    }
}
