package patternkeep.usercode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import patternkeep.usercode.runtime.UserCodeException;

/** Every runaway runs in one child process with a small heap. After each, honest code must still run there. */
class RunawayTest {
    private static final String TABLE = "runaways.txt";

    @TestFactory
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    Stream<DynamicTest> eachIsStoppedAtItsLineUnderASmallHeap() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process child = new ProcessBuilder(
                        java,
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(child::destroyForcibly));
        List<String> lines = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        SampleTable table = SampleTable.read(TABLE);
        assertThat(lines).hasSameSizeAs(table.pieces());
        return IntStream.range(0, lines.size())
                .mapToObj(i -> dynamicTest(
                        table.pieces().get(i),
                        () -> assertThat(lines.get(i))
                                .startsWith("mine/Sample" + i + ".java:" + UserCodeSamples.LINE + ":")
                                .contains(table.expected().get(i))
                                .endsWith(" then 90000")));
    }

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        SampleTable table = SampleTable.read(TABLE);
        CompiledUserCode honest = UserCodeSamples.compile(List.of("int i = 0; while (i < 90_000) { i++; } return i;"));
        for (int i = 0; i < table.pieces().size(); i++) {
            try {
                System.out.print(
                        "not stopped: " + UserCodeSamples.run(table.code(), i).getClass());
            } catch (UserCodeException stopped) {
                System.out.print(stopped.getMessage());
            }
            System.out.println(" then " + UserCodeSamples.run(honest, 0));
        }
    }
}
