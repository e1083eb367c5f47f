package patternkeep.rules.weapons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HolsterTest {
    private final Shotgun shotgun = new Shotgun();
    private final Holster holster = new Holster(shotgun);

    @Test
    void aModeIsKeptWhileItsWeaponStaysAsItIs() {
        assertThat(holster.modeIn(Slot.PRIMARY)).isSameAs(holster.modeIn(Slot.PRIMARY));
    }

    @Test
    void everyChangeToAShotgunReachesItsSlots() {
        List<Runnable> changes = List.of(
                () -> shotgun.setBarrels(2),
                () -> shotgun.temper().sharpenBy(3),
                () -> shotgun.temper().quickenTo(50),
                () -> shotgun.temper().extendBy(2));
        for (Runnable change : changes) {
            FireMode before = holster.modeIn(Slot.SECONDARY);
            change.run();
            assertThat(holster.modeIn(Slot.SECONDARY))
                    .isNotEqualTo(before)
                    .isEqualTo(shotgun.modes().get(1));
        }
    }

    @Test
    void aWandsNewPowerReachesItsSlots() {
        Wand wand = new Wand();
        Holster wands = new Holster(wand);
        FireMode before = wands.modeIn(Slot.PRIMARY);
        wand.setPower(4);
        assertThat(wands.modeIn(Slot.PRIMARY))
                .isNotEqualTo(before)
                .isEqualTo(wand.modes().get(0));
    }
}
