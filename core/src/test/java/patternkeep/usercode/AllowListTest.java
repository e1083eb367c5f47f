package patternkeep.usercode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.lang.reflect.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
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

    /** A misspelt name would refuse honest code. On Java 17 this also proves that no newer member is listed. */
    @Test
    void everyListedMemberExists() throws IOException, ClassNotFoundException {
        String text = Files.readString(Path.of("src/main/resources/patternkeep/usercode/allow-list.txt"));
        for (String entry :
                text.replaceAll(",\\R +", ",").replaceAll("\\R +", " ").split("\\R")) {
            List<String> words = List.of(entry.split(" "));
            if (words.size() > 1 && !entry.startsWith("#") && !words.get(1).equals("refused")) {
                Set<String> members = new HashSet<>(Set.of("*", "<init>", "clone"));
                for (String name : words.get(0).split(",")) {
                    Class<?> type = Class.forName(name);
                    Stream.<Member[]>of(type.getMethods(), type.getDeclaredMethods(), type.getFields())
                            .flatMap(Stream::of)
                            .forEach(member -> members.add(member.getName()));
                }
                assertThat(words.subList(2, words.size()))
                        .map(word -> word.split("[(=]")[0])
                        .isSubsetOf(members);
            }
        }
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
