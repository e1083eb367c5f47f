package patternkeep.lens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import patternkeep.lens.JdiCallRecorder.ObservedCall;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.trace.TracedCall;

class TraceMatchesDebuggerTest {
    private static final String SCRIPT = """
            spawn player hero
            shield hero 30
            shield hero 50
            hit hero 30
            modify hero double-attack
            print hero.attack
            tap space
            equip hero shotgun
            levelup hero
            """;

    @Test
    void onTheCallsLinesAndValuesOfAHitAQueryAStanceChangeAndAnUpgrade() throws Exception {
        List<ObservedCall> seen = JdiCallRecorder.recordCalls(SCRIPT);
        ScriptTracer tracer = new ScriptTracer(LensClassAndSourceReader.ofGame(), "script", SCRIPT);
        List<TracedCall> shown = tracer.traceEvents(Optional.empty()).calls();
        List<TracedCall> calls = tracer.traceCalls(call -> call.method().owner().startsWith("patternkeep.rules."))
                .calls();

        assertThat(calls)
                .extracting(TracedCall::depth, TracedCall::file, TracedCall::method, TracedCall::lines)
                .containsExactlyElementsOf(seen.stream()
                        .map(call -> tuple(call.depth(), call.file(), call.method(), call.lines()))
                        .toList());
        for (int i = 0; i < calls.size(); i++) {
            assertSameValues(calls.get(i), seen.get(i).values());
        }

        assertThat(shown)
                .extracting(TracedCall::caption)
                .contains(
                        "hero took a hit of 30; 11 got through",
                        "Modifiers changed hero's attack from 2 to 4",
                        "hero went from standing to jumping",
                        "hero reached level 2");
        assertThat(seen)
                .extracting(ObservedCall::file, ObservedCall::method, ObservedCall::lines)
                .containsSubsequence(shown.stream()
                        .map(call -> tuple(call.file(), call.method(), call.lines()))
                        .toList());
    }

    private static void assertSameValues(TracedCall call, List<String> seen) {
        List<String> values = new ArrayList<>(call.arguments());
        values.add(call.returned().orElse(""));
        assertThat(values).hasSameSizeAs(seen);
        for (int i = 0; i < values.size(); i++) {
            // A hash of an enum differs from one JVM to the next.
            if (!seen.get(i).isEmpty() && !call.method().equals("hashCode")) {
                assertThat(values.get(i)).as(call.text()).isEqualTo(seen.get(i));
            }
        }
    }
}
