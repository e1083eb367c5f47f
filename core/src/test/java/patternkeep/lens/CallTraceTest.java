package patternkeep.lens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.source.HighlightedToken;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.SequenceDiagramArrow;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.lens.trace.TraceCursor.StepSize;
import patternkeep.lens.trace.TraceParticipant;
import patternkeep.lens.trace.TraceStep;
import patternkeep.lens.trace.TracedCall;
import patternkeep.lens.trace.TracedVariable;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.PercentShield;

class CallTraceTest {
    private static final CallTrace FULL =
            RecordedGameFixture.goblinHitThroughTwoShields().latestTrace();
    private static final CallTrace FOLDED = FULL.folded();

    private static String sourceAt(TraceCursor cursor) {
        return RecordedGameFixture.LENS
                .source(cursor.call())
                .orElseThrow()
                .line(cursor.step().line())
                .stream()
                .map(HighlightedToken::text)
                .collect(Collectors.joining())
                .strip();
    }

    @Test
    void aHitThroughTwoShieldsFoldsToFourCalls() {
        assertThat(FOLDED.calls())
                .extracting(
                        call -> call.caller().label() + " > " + call.receiver().label() + " " + call.text())
                .containsExactly(
                        "Combat > DamageChain hit(30)",
                        "DamageChain > Shield 30% absorb(30)",
                        "Shield 30% > Shield 30% absorb(21)",
                        "Shield 30% > Health absorb(15)");
        assertThat(FOLDED.participants())
                .extracting(TraceParticipant::id)
                .hasSize(5)
                .doesNotHaveDuplicates();
        assertThat(FOLDED.calls().get(3).receiver().role())
                .contains(new PatternRole(DesignPattern.CHAIN_OF_RESPONSIBILITY, "last handler"));
        assertThat(FOLDED.cutReason()).isEmpty();
        assertThat(FULL.calls()).extracting(TracedCall::text).containsSubsequence("of(30)", "next()");
    }

    @Test
    void aStepShowsItsLineAndWhatHasJustChanged() {
        TraceCursor cursor = TraceCursor.atStartOf(FOLDED).into(StepSize.CALL).into(StepSize.CALL);
        assertThat(sourceAt(cursor)).isEqualTo("int absorbed = share.of(damage);");
        assertThat(cursor.step().arguments()).containsExactly(new TracedVariable("damage", "21", "21"));
        assertThat(cursor.step().locals()).isEmpty();
        assertThat(cursor.arrows())
                .extracting(SequenceDiagramArrow::text)
                .containsExactly("hit(30)", "absorb(30)", "absorb(21)");
        assertThat(cursor.call())
                .extracting(TracedCall::text, TracedCall::depth)
                .containsExactly("absorb(21)", 2);

        cursor = cursor.into(StepSize.LINE);
        assertThat(cursor.step().locals()).containsExactly(new TracedVariable("absorbed", "6", null));
        assertThat(sourceAt(cursor)).isEqualTo("return next().absorb(damage - absorbed);");

        String full = "Health(maxPoints=100, points=100)";
        assertThat(cursor.step().fields()).contains(new TracedVariable("next", full, full));
        assertThat(cursor.over(StepSize.LINE).step().fields())
                .contains(new TracedVariable("next", "Health(maxPoints=100, points=85)", full));
    }

    @Test
    void overStaysInTheCallAndOutEndsIt() {
        TraceCursor shield = TraceCursor.atStartOf(FULL).into(StepSize.CALL);
        assertThat(shield.into(StepSize.LINE).call().text()).isEqualTo("of(30)");
        assertThat(shield.over(StepSize.LINE).call()).isEqualTo(shield.call());
        assertThat(shield.over(StepSize.LINE).step().line())
                .isEqualTo(shield.step().line() + 1);
        assertThat(shield.out().call()).isEqualTo(shield.call());
        assertThat(shield.out().step().kind()).isEqualTo(TraceStep.Kind.RETURN);
        assertThat(shield.out().out()).isEqualTo(shield.end());
        assertThat(shield.end().into(StepSize.LINE).isAtEnd()).isTrue();
        assertThat(shield.start().back(StepSize.CALL).isAtStart()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void steppingBackUndoesSteppingForward(StepSize stepSize) {
        for (CallTrace trace : List.of(FULL, FOLDED)) {
            int moves = 1;
            for (TraceCursor cursor = TraceCursor.atStartOf(trace);
                    !cursor.isAtEnd();
                    cursor = cursor.into(stepSize), moves++) {
                assertThat(cursor.into(stepSize).back(stepSize)).isEqualTo(cursor);
            }
            assertThat(moves)
                    .isEqualTo(
                            stepSize == StepSize.LINE
                                    ? trace.steps().size()
                                    : trace.arrows().size());
        }
    }

    @Test
    void unfoldingAndFoldingKeepThePlace() {
        for (SequenceDiagramArrow arrow : FOLDED.arrows()) {
            TraceCursor cursor = TraceCursor.atStartOf(FOLDED).to(arrow);
            assertThat(cursor.arrows()).endsWith(arrow);
            assertThat(cursor.samePlaceIn(FULL).step()).isEqualTo(cursor.step());
            assertThat(cursor.samePlaceIn(FULL).samePlaceIn(FOLDED)).isEqualTo(cursor);
        }
    }

    @Test
    void aBooleanLocalReadsAsOne() {
        CallTrace jump =
                RecordedGameFixture.alone("player").idle(1).step("jump").latestTrace();
        assertThat(jump.steps()).flatMap(TraceStep::locals).contains(new TracedVariable("leap", "false", null));
    }

    @Test
    void aTraceThatIsTooLongSaysSoAndStillEndsItsCalls() {
        RecordedGameFixture play = RecordedGameFixture.alone("player");
        Creature bot = play.world().spawn(CreatureSpec.of(CreatureKind.BOT, 2, 0));
        while (bot.chain().hasRoom()) {
            bot.chain().wear(play.world().newId(), new PercentShield(1));
        }
        CallTrace trace = play.step("primary").until(() -> bot.health() < 100).latestTrace();
        assertThat(trace.cutReason()).contains("The trace was cut at its limit of 2,000 calls.");
        assertThat(trace.folded().cutReason()).isEqualTo(trace.cutReason());
        assertThat(trace.calls()).hasSize(2_000);
        assertThat(trace.arrows()).hasSize(4_000);
    }

    @Test
    void sourceComesInColouredTokens() {
        List<HighlightedToken> tokens =
                RecordedGameFixture.LENS.source(FOLDED.calls().get(1)).orElseThrow().lines().stream()
                        .flatMap(List::stream)
                        .toList();
        assertThat(tokens)
                .contains(
                        new HighlightedToken(HighlightedToken.Style.ANNOTATION, "@Role"),
                        new HighlightedToken(HighlightedToken.Style.STRING, "\"handler\""),
                        new HighlightedToken(HighlightedToken.Style.KEYWORD, "return"),
                        new HighlightedToken(HighlightedToken.Style.TYPE, "PercentShield"));
    }
}
