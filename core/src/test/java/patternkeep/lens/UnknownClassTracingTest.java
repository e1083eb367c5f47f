package patternkeep.lens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.SequenceDiagramArrow;
import patternkeep.lens.trace.TracedVariable;
import patternkeep.rules.DesignPattern;

/** A learner writes a class that has no describer, and calls it from a changed copy of the rules. */
class UnknownClassTracingTest {
    private static final String WARD = """
            package learner;

            import patternkeep.rules.*;

            @Role(pattern = DesignPattern.DECORATOR, as = "ward")
            public class Ward {
                private final Rune rune = new Rune();

                public void guard(int ticks) {
                    if (ticks == 3) {
                        throw new IllegalStateException("cracked");
                    }
                }
            }

            class Rune {
                @Override public String toString() { throw new AssertionError("looking ran the learner's code"); }
                @Override public int hashCode() { throw new AssertionError("looking ran the learner's code"); }
            }
            """;

    @Test
    void itGetsAnEventATraceAndItsSource(@TempDir Path folder) throws IOException {
        try (URLClassLoader extra = new URLClassLoader(new URL[] {compile(folder)}, null)) {
            Lens lens = new Lens(LensClassAndSourceReader.withExtra(extra));
            RecordedGameFixture play = RecordedGameFixture.alone("player");
            play.hero().healthComponent().setMercyTicks(10);
            EventHistory history = lens.open(play.idle(8).segments());

            assertThat(history.events(DesignPattern.DECORATOR))
                    .extracting(LensEvent::step, LensEvent::description)
                    .containsExactly(
                            tuple(0, "Ward (ward) ran guard"),
                            tuple(7, "Ward.guard threw IllegalStateException: cracked"));
            CallTrace trace =
                    history.trace(history.latestImportantEvent().orElseThrow()).folded();
            assertThat(trace.arrows())
                    .extracting(SequenceDiagramArrow::text)
                    .containsExactly("guard(3)", "throws IllegalStateException: cracked");
            assertThat(trace.calls().get(0).lines()).containsExactly(10, 11);
            assertThat(trace.steps().get(0).fields())
                    .extracting(TracedVariable::value)
                    .containsExactly("Rune");
            assertThat(lens.source(trace.calls().get(0)).orElseThrow().name()).isEqualTo("Ward.java");
        }
    }

    private static URL compile(Path folder) throws IOException {
        Path ward = Files.writeString(
                Files.createDirectory(folder.resolve("learner")).resolve("Ward.java"), WARD);
        byte[] packed = LensClassAndSourceReader.ofGame()
                .read("sources/patternkeep/rules/creatures/HealthComponent.java")
                .orElseThrow();
        String changed = new String(packed, StandardCharsets.UTF_8)
                .replace("void tick() {", "void tick() { new learner.Ward().guard(mercyTicks);");
        Path component = Files.writeString(folder.resolve("HealthComponent.java"), changed);
        String[] arguments = {
            "-g", "-proc:none", "-encoding", "UTF-8", "-d", folder.toString(), ward.toString(), component.toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        return folder.toUri().toURL();
    }
}
