package patternkeep.tools.lens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.damage.Percent;
import patternkeep.rules.damage.PercentShield;
import patternkeep.tools.lens.source.Token;
import patternkeep.tools.lens.trace.Arrow;
import patternkeep.tools.lens.trace.Call;
import patternkeep.tools.lens.trace.Cursor;
import patternkeep.tools.lens.trace.Cursor.Stride;
import patternkeep.tools.lens.trace.Participant;
import patternkeep.tools.lens.trace.Stop;
import patternkeep.tools.lens.trace.Trace;
import patternkeep.tools.lens.trace.Variable;
import patternkeep.tools.lens.trace.Variable.News;
import patternkeep.tools.lens.values.Part;

class TraceTest {
    private static final Trace WHOLE = Play.ambush().latestTrace();
    private static final Trace FOLDED = WHOLE.folded();

    private static String sourceAt(Cursor cursor) {
        return Play.LENS.source(cursor.call()).orElseThrow().line(cursor.stop().line()).stream()
                .map(Token::text)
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
        assertThat(FOLDED.participants()).extracting(Participant::id).hasSize(5).doesNotHaveDuplicates();
        assertThat(FOLDED.calls().get(3).receiver().part())
                .contains(new Part(DesignPattern.CHAIN_OF_RESPONSIBILITY, "last handler"));
        assertThat(FOLDED.cut()).isEmpty();
        assertThat(WHOLE.calls()).extracting(Call::text).containsSubsequence("of(30)", "remember(9)", "next()");
    }

    @Test
    void aStopShowsItsLineAndWhatHasJustChanged() {
        Cursor cursor = Cursor.atStartOf(FOLDED).into(Stride.CALL).into(Stride.CALL);
        assertThat(sourceAt(cursor)).isEqualTo("int kept = share.of(damage);");
        assertThat(cursor.stop().arguments()).containsExactly(new Variable("damage", "21", News.SAME));
        assertThat(cursor.stop().locals()).isEmpty();
        assertThat(cursor.arrows()).extracting(Arrow::text).containsExactly("hit(30)", "absorb(30)", "absorb(21)");
        assertThat(cursor.stack())
                .extracting(level -> level.call().text())
                .containsExactly("absorb(21)", "absorb(30)", "hit(30)");

        cursor = cursor.into(Stride.LINE);
        assertThat(cursor.stop().locals()).containsExactly(new Variable("kept", "6", News.NEW));

        cursor = cursor.into(Stride.LINE);
        assertThat(sourceAt(cursor)).isEqualTo("return next().absorb(damage - kept);");
        assertThat(cursor.stop().fields())
                .contains(
                        new Variable("lastKept", "6", News.CHANGED),
                        new Variable("next", "Health(full=100, points=100)", News.SAME));
        assertThat(cursor.over(Stride.LINE).stop().fields())
                .contains(new Variable("next", "Health(full=100, points=85)", News.CHANGED));
    }

    @Test
    void overStaysInTheCallAndOutEndsIt() {
        Cursor shield = Cursor.atStartOf(WHOLE).into(Stride.CALL);
        assertThat(shield.into(Stride.LINE).call().text()).isEqualTo("of(30)");
        assertThat(shield.over(Stride.LINE).call()).isEqualTo(shield.call());
        assertThat(shield.over(Stride.LINE).backOver(Stride.LINE)).isEqualTo(shield);
        assertThat(shield.out().call()).isEqualTo(shield.call());
        assertThat(shield.out().stop().sort()).isEqualTo(Stop.Sort.RETURN);
        assertThat(shield.out().out()).isEqualTo(shield.end());
        assertThat(shield.end().into(Stride.LINE).isAtEnd()).isTrue();
        assertThat(shield.start().back(Stride.CALL).isAtStart()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void steppingBackUndoesSteppingForward(Stride stride) {
        for (Trace trace : List.of(WHOLE, FOLDED)) {
            int moves = 1;
            for (Cursor cursor = Cursor.atStartOf(trace); !cursor.isAtEnd(); cursor = cursor.into(stride), moves++) {
                assertThat(cursor.into(stride).back(stride)).isEqualTo(cursor);
            }
            assertThat(moves)
                    .isEqualTo(
                            stride == Stride.LINE
                                    ? trace.stops().size()
                                    : trace.arrows().size());
        }
    }

    @Test
    void unfoldingAndFoldingKeepThePlace() {
        for (Arrow arrow : FOLDED.arrows()) {
            Cursor cursor = Cursor.atStartOf(FOLDED).to(arrow);
            assertThat(cursor.arrows()).endsWith(arrow);
            assertThat(cursor.in(WHOLE).stop()).isEqualTo(cursor.stop());
            assertThat(cursor.in(WHOLE).in(FOLDED)).isEqualTo(cursor);
        }
    }

    @Test
    void aBooleanLocalReadsAsOne() {
        Trace jump = Play.alone("player").idle(1).step("jump").latestTrace();
        assertThat(jump.stops()).flatMap(Stop::locals).contains(new Variable("leap", "false", News.NEW));
    }

    @Test
    void aTraceThatIsTooLongSaysSoAndStillEndsItsCalls() {
        Play play = Play.alone("player");
        Creature bot = play.world().spawn(Recruit.of(Kind.BOT, 2, 0));
        while (bot.chain().hasRoom()) {
            bot.chain().wear(new PercentShield(play.world().newId(), new Percent(1)));
        }
        Trace trace = play.step("primary").until(() -> bot.health() < 100).latestTrace();
        assertThat(trace.cut()).contains("The trace was cut at its limit of 2,000 calls.");
        assertThat(trace.folded().cut()).isEqualTo(trace.cut());
        assertThat(trace.calls()).hasSize(2_000);
        assertThat(trace.arrows()).hasSize(4_000);
    }

    @Test
    void sourceComesInColouredTokens() {
        List<Token> tokens = Play.LENS.source(FOLDED.calls().get(1)).orElseThrow().lines().stream()
                .flatMap(List::stream)
                .toList();
        assertThat(tokens)
                .contains(
                        new Token(Token.Style.ANNOTATION, "@Role"),
                        new Token(Token.Style.STRING, "\"handler\""),
                        new Token(Token.Style.KEYWORD, "return"),
                        new Token(Token.Style.TYPE, "PercentShield"));
    }
}
