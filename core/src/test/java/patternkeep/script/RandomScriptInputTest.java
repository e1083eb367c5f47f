package patternkeep.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static patternkeep.script.TestScripts.outputOf;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import patternkeep.io.BadInputException;
import patternkeep.rules.DesignPattern;
import patternkeep.script.runtime.ExpectationFailedException;

class RandomScriptInputTest {
    private static final List<String> PIECES = List.of(
            "\n",
            " ",
            "-",
            "(",
            ")",
            ".",
            "\"",
            "\\",
            "#",
            "=",
            "==",
            "*",
            "/",
            "0",
            "0.5",
            "2147483648",
            "hero",
            "world",
            " as ",
            " not ",
            " or ",
            "true",
            "\uD800",
            "\u0000",
            "\u0301",
            "İ",
            "\ntick ",
            "\nprint ",
            "\nremove ",
            "\nhit hero 999\n",
            "\nmove hero 0 -9\n",
            "\nspawn shaman s\n",
            "\ntap left-shift\n");

    @Property(tries = 500, seed = "1")
    void anyTextRunsOrIsRefusedWithAPosition(@ForAll String text) {
        runsOrIsRefused(text);
        runsOrIsRefused("print " + text);
    }

    @Property(tries = 1500, seed = "2")
    void aMutatedScriptRunsOrIsRefusedWithAPosition(@ForAll DesignPattern pattern, @ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder script =
                new StringBuilder(TestScripts.shippedScript(pattern).replaceAll(" *#.*", ""));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int start = random.nextInt(script.length());
            script.replace(start, start + random.nextInt(4), PIECES.get(random.nextInt(PIECES.size())));
        }
        runsOrIsRefused(script.toString());
    }

    @Property(tries = 200, seed = "3")
    void statementsInAnyOrderRunOrAreRefusedWithAPosition(@ForAll long seed) {
        List<String> statements = Arrays.stream(DesignPattern.values())
                .flatMap(pattern -> TestScripts.shippedScript(pattern).lines())
                .filter(line -> !line.matches("(spawn|expect|remove|assign) .*|.* as .*"))
                .toList();
        Random random = new Random(seed);
        StringBuilder script =
                new StringBuilder("spawn player hero|spawn bot dummy|spawn goblin grik|spawn shaman snag|let w = 1|");
        for (int i = 0; i < 40; i++) {
            script.append(statements.get(random.nextInt(statements.size()))).append('|');
        }
        runsOrIsRefused(script.toString());
    }

    private static void runsOrIsRefused(String script) {
        Throwable thrown = catchThrowable(() -> outputOf(script));
        if (thrown != null) {
            assertThat(thrown)
                    .isInstanceOfAny(BadInputException.class, ExpectationFailedException.class)
                    .hasMessageMatching("t:\\d+:\\d+: \\P{Cc}+");
        }
    }
}
