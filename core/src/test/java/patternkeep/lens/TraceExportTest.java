package patternkeep.lens;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import patternkeep.lens.export.TraceFormat;
import patternkeep.lens.trace.CallTrace;

/** Mermaid 11.17 and PlantUML 1.2025.4 read the diagrams here, and gave each name back as it was typed. */
class TraceExportTest {
    private static final String HOSTILE = "a\"b; #1 %% <b>\nend Ёж 龍";

    /** Exports a command to the player, and the call to the player itself. */
    private static String export(String name, TraceFormat format) {
        EventHistory history = RecordedGameFixture.alone(name).step("primary").history();
        CallTrace trace = history.trace(history.events().get(0)).folded();
        return format.write(trace.filter(call -> call.depth() < 2));
    }

    @Test
    void mermaidKeepsANameAsText() {
        assertThat(export(HOSTILE, TraceFormat.MERMAID))
                .isEqualTo("""
                sequenceDiagram
                    participant p0 as World<br/>(originator)
                    participant p1 as FireCommand<br/>(concrete command)
                    participant p2 as NAME<br/>Creature<br/>(receiver)
                    Note over p1: NAME got an order: fire (primary)
                    p0->>p1: execute(NAME)
                    activate p1
                    p1->>p2: pullTrigger(PRIMARY)
                    activate p2
                    deactivate p2
                    deactivate p1
                """.replace("NAME", "a#34;b#59; #35;1 #37;#37; #60;b#62; end Ёж 龍"));
        assertThat(export("wrap: x:y", TraceFormat.MERMAID)).contains("p2 as wrap#58; x#58;y<br/>");
    }

    @Test
    void plantUmlKeepsANameAsText() {
        String name = "a<U+0022>b<U+003B> <U+0023>1 <U+0025><U+0025> <U+003C>b<U+003E> end Ёж 龍";
        assertThat(export(HOSTILE, TraceFormat.PLANTUML)).isEqualTo("""
                @startuml
                    participant "World\\n(originator)" as p0
                    participant "FireCommand\\n(concrete command)" as p1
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
        assertThat(export("%date() \\t --x", TraceFormat.PLANTUML))
                .contains("execute(<U+0025>date() <U+005C><U+200B>t <U+002D><U+002D>x)");
    }

    @Test
    void textKeepsANameOnItsLine() {
        assertThat(export(HOSTILE, TraceFormat.TEXT)).isEqualTo("""
                # NAME got an order: fire (primary)
                FireCommand.execute(NAME)  [command: concrete command]
                  Creature.pullTrigger(PRIMARY)  [NAME, command: receiver]
                """.replace("NAME", HOSTILE.replace("\n", "<U+000A>")));
    }

    @Test
    void jsonKeepsANameInItsString() {
        assertThat(export(HOSTILE + "\\", TraceFormat.JSON))
                .contains("\"args\": [\"a\\\"b; #1 %% <b>\\u000aend Ёж 龍\\\\\"]");
    }

    @Test
    void jsonLeavesOutCallsWithNoRoleEvenWhenUnfolded() {
        CallTrace full = RecordedGameFixture.goblinHitThroughTwoShields().latestTrace();
        assertThat(TraceFormat.TEXT.write(full)).contains("Percent.of(30) -> 9");
        assertThat(TraceFormat.JSON.write(full)).contains("\"next\"").doesNotContain("\"of\"");
    }
}
