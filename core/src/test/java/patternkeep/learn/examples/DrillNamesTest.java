package patternkeep.learn.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Teachers' lessons call drills by name, and a drill's name comes from its method's. */
class DrillNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chain | armour volley purchase report cut-rope escalate first-fault all-faults vault space click
            command | wired load-shotgun ghost shop hasty-shop crash bounty wrapped ending duel
            decorator | subclass duel welded-trap trap
            interpreter | abacus subdue tokens tree value postfix
            iterator | salute two-walks lightning stats cellars bury find-midway
            mediator | meddle dispel shout whisper
            memento | obvious-retry retry detour furnish raid receipts clerk pry pack rewind
            nullobject | press brush pull swing greet bounty
            observer | boots plates wire witnesses visits tripwire shop
            state | flags mash gatehouse table
            strategy | subclasses muster deal march sling
            template | play trial referee exit quest shortest-quest
            visitor | smith send spark appraise offer preview intrusive acyclic
            """)
    void everyReleasedDrillKeepsItsName(String topic, String drills) {
        assertThat(drills.split(" ")).allSatisfy(drill -> {
            // Most drills fail here for lack of arguments, but only after their name is accepted.
            Throwable failure = catchThrowable(() -> new DrillRunner("drill " + topic + " " + drill));
            assertThat(String.valueOf(failure)).doesNotContain("unknown drill", "unknown topic");
        });
    }
}
