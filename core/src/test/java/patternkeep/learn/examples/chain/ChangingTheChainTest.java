package patternkeep.learn.examples.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.learn.examples.DrillRunner;
import patternkeep.learn.examples.chain.NewsChainHandler.NewsUrgency;

class ChangingTheChainTest {
    @ParameterizedTest
    @CsvSource({
        "tick, 14",
        "shield hero 20, 11",
        "shield hero 20;reorder oak 1, 12",
        "shield hero 20;reorder oak 1;remove oak, 18"
    })
    void linksCanBeAddedMovedAndRemoved(String changes, String cost) {
        String script = "spawn player hero;shield hero 40 as oak;" + changes + ";hit hero 22";

        assertThat(new DrillRunner(script.split(";")).value("100 - hero.health"))
                .isEqualTo(cost);
    }

    @Test
    void aLinkThatThrowsSkipsTheLaterOnes() {
        DrillRunner alarm = new DrillRunner("spawn goblin grub", "drill chain cut-rope grub false");

        assertThat(alarm.printedLines())
                .containsExactly("The writer records the alarm.", "The sender gets an exception: the bell is broken");
        assertThat(alarm.value("grub.health")).isEqualTo("30");
    }

    @Test
    void aFaultTolerantLinkLogsItsFailureAndPassesOn() {
        DrillRunner alarm = new DrillRunner("spawn goblin grub", "drill chain cut-rope grub true");

        assertThat(alarm.printedLines()).contains("Exception recorded: the bell is broken");
        assertThat(alarm.value("grub.alive")).isEqualTo("false");
    }

    @Test
    void aFaultTolerantLinkDoesNotHideALaterLinksFailure() {
        NewsChainHandler broken = news -> {
            throw new IllegalStateException("later");
        };
        NewsChainHandler careful =
                new FaultTolerantNewsChainLink("bell", NewsUrgency.ALARM, () -> {}, line -> {}, broken);

        assertThatThrownBy(() -> careful.report(NewsUrgency.ALARM)).hasMessage("later");
    }
}
