package patternkeep.learn.examples.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.learn.examples.DrillRunner;
import patternkeep.learn.examples.chain.NewsChainHandler.NewsUrgency;

class HandlerSelectionTest {
    @ParameterizedTest
    @CsvSource({
        "10, the sergeant",
        "11, the quartermaster",
        "18, the quartermaster",
        "20, the quartermaster",
        "30, the steward",
        "31, the queen",
        "40, the queen"
    })
    void theFirstOfficerWhoseLimitAllowsItSigns(int gold, String signer) {
        assertThat(new DrillRunner("drill chain purchase " + gold).value("signer"))
                .isEqualTo(signer);
    }

    @Test
    void nobodyAfterTheSignerIsAsked() {
        PurchaseApprover unasked = gold -> {
            throw new AssertionError("asked");
        };

        assertThat(new ApprovingOfficer("sergeant", 10, unasked).sign(10)).isEqualTo("the sergeant");
    }

    @Test
    void everyPostActsOnNewsThatIsUrgentEnough() {
        DrillRunner news = new DrillRunner(
                "drill chain report \"gossip\"", "drill chain report \"warning\"", "drill chain report \"alarm\"");

        assertThat(news.printedLines())
                .containsExactly(
                        "Acting on the gossip: writer.",
                        "Acting on the warning: writer, captain.",
                        "Acting on the alarm: writer, captain, bell.");
    }

    @Test
    void aPostPassesOnNewsThatItIgnores() {
        List<NewsUrgency> passed = new ArrayList<>();

        new UrgentNewsHandler("bell", NewsUrgency.ALARM, () -> {}, passed::add).report(NewsUrgency.GOSSIP);

        assertThat(passed).containsExactly(NewsUrgency.GOSSIP);
    }

    @Test
    void anUnknownUrgencyIsRefusedWithTheChoices() {
        assertThatThrownBy(() -> new DrillRunner("drill chain report \"panic\""))
                .hasMessageContaining("gossip, warning, alarm");
    }

    @Test
    void theTrailNamesEveryoneWhoTriedAndNobodyElse() {
        DrillRunner incident = new DrillRunner("spawn goblin grub health=60", "drill chain escalate grub");

        assertThat(incident.printedLines())
                .containsExactly(
                        "Trail: guard hit for 10: needs help",
                        "Trail: sergeant hit for 20: needs help",
                        "Trail: captain hit for 40: the enemy is dead");
        assertThat(incident.value("grub.alive")).isEqualTo("false");
    }

    @Test
    void theTrailSaysWhenAnIncidentOutlastsEveryone() {
        assertThat(new DrillRunner("spawn goblin grub health=500", "drill chain escalate grub").printedLines())
                .hasSize(5)
                .endsWith("Trail: nobody is left to call");
    }
}
