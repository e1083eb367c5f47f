package patternkeep.learn.examples.mediator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.learn.examples.DrillRunner;
import patternkeep.rules.Subscription;

class MediatorDrillsTest {
    @Test
    void oneNaiveShamanRestoresTheAttack() {
        assertThat(blessed("drill mediator meddle hero grub mog").value("attack"))
                .isEqualTo("2");
    }

    @Test
    void twoNaiveShamansLeaveTheGoblinBlessedForEver() {
        assertThat(blessed("drill mediator meddle hero grub mog zug").value("attack"))
                .isEqualTo("4");
    }

    @Test
    void theRealBrokerSurvivesTheSameTwoDeaths() {
        String tell = "print grub.attack";

        assertThat(blessed("tick", tell, "hit mog 42", tell, "hit zug 42", tell).printedLines())
                .containsExactly("8", "4", "2");
    }

    @Test
    void dispelClosesOnlyItsTargetsSubscriptions() {
        DrillRunner drill = blessed("tick", "modify hero double-attack", "drill mediator dispel grub");

        assertThat(drill.value("grub.attack == 2 and grub.defense == 2")).isEqualTo("true");
        assertThat(drill.value("hero.attack")).isEqualTo("4");
    }

    @Test
    void aBroadcastSkipsItsSender() {
        DrillRunner band = band("drill mediator shout grub \"Charge!\"", "tick 30");

        assertThat(band.printedLines()).containsExactly("Snag hears Grub: Charge!", "Nub hears Grub: Charge!");
        assertThat(band.value("snag.x < 7 and nub.x < 9 and grub.x == 11")).isEqualTo("true");
    }

    @Test
    void aWhisperReachesOne() {
        DrillRunner band = band("drill mediator whisper grub nub \"Go.\"", "tick 30");

        assertThat(band.printedLines()).containsExactly("Nub hears Grub: Go.");
        assertThat(band.value("snag.x == 7 and nub.x < 9 and grub.x == 11")).isEqualTo("true");
    }

    @Test
    void aWhisperToSomeoneOutsideTheBandReachesNobody() {
        assertThat(band("drill mediator whisper grub hero \"Go.\"").printedLines())
                .isEmpty();
    }

    @Test
    void lambdaSpellsAnswerInOrderAndEndInAny() {
        LambdaSpellMediator book = new LambdaSpellMediator();
        Subscription blessing = book.cast("blessing", attack -> attack * 2);
        book.cast("drum", attack -> attack + 3);
        assertThat(book.ask(2)).isEqualTo(7);

        blessing.close();

        assertThat(book.ask(2)).isEqualTo(5);
    }

    @Test
    void aCrowdOfShamansIsRefused() {
        assertThatThrownBy(() -> blessed("drill mediator meddle hero grub mog mog mog mog mog"))
                .hasMessageContaining("at most 4 shamans");
    }

    @Test
    void onlyAMediatorThatKnowsTheNewGuardDeliversBothAlarms() {
        assertThat(alarms("call-mediator", "tell-guard", "register")).isEqualTo("2 0");
        assertThat(alarms("call-mediator", "tell-guard")).isEqualTo("1 1");
        assertThat(alarms("call-mediator", "tell-all")).isEqualTo("2 4");
        assertThat(alarms("call-first", "call-second")).isEqualTo("2 2");
        assertThat(alarms("tell-guard", "register")).isEqualTo("0 0");
        assertThatThrownBy(() -> alarms("shout")).hasMessageContaining("a card is one of");
    }

    @Test
    void aSlowReaderGetsMessagesOnlyAfterItRequestsThem() {
        assertThat(new DrillRunner("drill mediator stream").printedLines())
                .containsExactly(
                        "Fast requests 3.",
                        "Slow requests 1.",
                        "Fast gets A.",
                        "Slow gets A.",
                        "Fast gets B.",
                        "Fast gets C.",
                        "Slow requests 2.",
                        "Slow gets B.",
                        "Slow gets C.");
    }

    @Test
    void aReaderGetsNoMessageOfAnotherTopic() {
        List<String> lines = new ArrayList<>();
        FlowMessageBroker broker = new FlowMessageBroker();
        FlowMessageReader reader = new FlowMessageReader("Reader", lines::add);
        broker.subscribe("orders", reader);
        reader.request(2);
        broker.publish("news", "A");
        broker.publish("orders", "B");
        assertThat(lines).containsExactly("Reader requests 2.", "Reader gets B.");
    }

    private static String alarms(String... cards) {
        DrillRunner drill = band("drill mediator alarms snag nub grub \"" + String.join("\" \"", cards) + "\"");
        return drill.value("delivered") + " " + drill.value("disturbed");
    }

    private static DrillRunner blessed(String... run) {
        return after(List.of("spawn goblin grub x=2", "spawn shaman mog x=6", "spawn shaman zug x=9"), run);
    }

    private static DrillRunner band(String... run) {
        return after(List.of("spawn goblin snag x=7", "spawn goblin nub x=9", "spawn goblin grub x=11"), run);
    }

    private static DrillRunner after(List<String> scene, String... run) {
        List<String> script = new ArrayList<>(List.of("spawn player hero"));
        script.addAll(scene);
        script.addAll(List.of(run));
        return new DrillRunner(script.toArray(String[]::new));
    }
}
