package patternkeep.rules.weapons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CarriedWeaponTest {
    private final Shotgun shotgun = new Shotgun();
    private final CarriedWeapon carriedWeapon = new CarriedWeapon(CarriedWeapon.NO_ID, shotgun);

    @Test
    void aModeStaysEqualWhileItsWeaponStaysAsItIs() {
        assertThat(carriedWeapon.modeIn(FireSlot.PRIMARY)).isEqualTo(carriedWeapon.modeIn(FireSlot.PRIMARY));
    }

    @Test
    void everyChangeToAShotgunReachesItsSlots() {
        List<Runnable> changes = List.of(
                () -> shotgun.setBarrels(2),
                () -> shotgun.upgrades().setExtraPower(3),
                () -> shotgun.upgrades().setCooldownPercent(50),
                () -> shotgun.upgrades().setExtraReach(2));
        for (Runnable change : changes) {
            FireMode before = carriedWeapon.modeIn(FireSlot.SECONDARY);
            change.run();
            assertThat(carriedWeapon.modeIn(FireSlot.SECONDARY))
                    .isNotEqualTo(before)
                    .isEqualTo(shotgun.modes().get(1));
        }
    }

    @Test
    void aWandsNewPowerReachesItsSlots() {
        Wand wand = new Wand();
        CarriedWeapon wands = new CarriedWeapon(CarriedWeapon.NO_ID, wand);
        FireMode before = wands.modeIn(FireSlot.PRIMARY);
        wand.setPower(4);
        assertThat(wands.modeIn(FireSlot.PRIMARY))
                .isNotEqualTo(before)
                .isEqualTo(wand.modes().get(0));
    }
}
