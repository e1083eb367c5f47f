package patternkeep.tools.lens;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import patternkeep.tools.lens.export.Format;
import patternkeep.tools.lens.trace.Trace;

/** Mermaid 11.17 and PlantUML 1.2025.4 read the diagrams here, and gave each name back as it was typed. */
class ExportTest {
    private static final String HOSTILE = "a\"b; #1 %% <b>\nend Ёж 龍";

    /** An order to the player, and the call to the player itself. */
    private static String export(String name, Format format) {
        Review review = Play.alone(name).step("primary").review();
        Trace trace = review.trace(review.marks().get(0)).folded();
        return format.write(trace.keeping(call -> call.depth() < 2));
    }

    @Test
    void mermaidKeepsANameAsText() {
        assertThat(export(HOSTILE, Format.MERMAID))
                .isEqualTo("""
                sequenceDiagram
                    participant p0 as World<br/>(originator)
                    participant p1 as Fire<br/>(concrete command)
                    participant p2 as NAME<br/>Creature<br/>(receiver)
                    Note over p1: NAME got an order: fire (primary)
                    p0->>p1: execute(NAME)
                    activate p1
                    p1->>p2: pullTrigger(PRIMARY)
                    activate p2
                    deactivate p2
                    deactivate p1
                """.replace("NAME", "a#34;b#59; #35;1 #37;#37; #60;b#62; end Ёж 龍"));
        assertThat(export("wrap: x:y", Format.MERMAID)).contains("p2 as wrap#58; x#58;y<br/>");
    }

    @Test
    void plantUmlKeepsANameAsText() {
        String name = "a<U+0022>b<U+003B> <U+0023>1 <U+0025><U+0025> <U+003C>b<U+003E> end Ёж 龍";
        assertThat(export(HOSTILE, Format.PLANTUML)).isEqualTo("""
                @startuml
                    participant "World\\n(originator)" as p0
                    participant "Fire\\n(concrete command)" as p1
                    participant "NAME\\nCreature\\n(receiver)" as p2
                    note over p1 : NAME got an order: fire (primary)
                    p0 -> p1 : execute(NAME)
                    activate p1
                    p1 -> p2 : pullTrigger(PRIMARY)
                    activate p2
                    deactivate p2
                    deactivate p1
                @enduml
                """.replace("NAME", name));
        assertThat(export("%date() \\t --x", Format.PLANTUML))
                .contains("execute(<U+0025>date() <U+005C><U+200B>t <U+002D><U+002D>x)");
    }

    @Test
    void textKeepsANameOnItsLine() {
        assertThat(export(HOSTILE, Format.TEXT)).isEqualTo("""
                # NAME got an order: fire (primary)
                Fire.execute(NAME)  [command: concrete command]
                  Creature.pullTrigger(PRIMARY)  [NAME, command: receiver]
                """.replace("NAME", HOSTILE.replace("\n", "<U+000A>")));
    }

    @Test
    void jsonKeepsANameInItsString() {
        assertThat(export(HOSTILE + "\\", Format.JSON))
                .contains("\"args\": [\"a\\\"b; #1 %% <b>\\u000aend Ёж 龍\\\\\"]");
    }

    @Test
    void jsonLeavesOutCallsWithNoRoleEvenWhenUnfolded() {
        Trace whole = Play.ambush().latestTrace();
        assertThat(Format.TEXT.write(whole)).contains("Percent.of(30) -> 9");
        assertThat(Format.JSON.write(whole)).contains("\"remember\"").doesNotContain("\"of\"");
    }
}
