package patternkeep.learn.examples.visitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patternkeep.learn.examples.DrillRunner;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.Weapon;

class VisitorDrillsTest {
    private static DrillRunner armed(String... script) {
        Stream<String> kit = Stream.of("spawn player hero points=10", "equip hero shotgun", "equip hero wand");
        return new DrillRunner(Stream.concat(kit, Stream.of(script)).toArray(String[]::new));
    }

    @Test
    void theInstanceofUpgraderUpgradesAShotgun() {
        DrillRunner run = armed("drill visitor smith hero", "equip hero shotgun", "tap mouse-right");

        assertThat(run.value("hero.shots")).isEqualTo("2");
    }

    @Test
    void theInstanceofUpgraderForgetsTheWandAndTheRealVisitorDoesNot() {
        String goblin = "spawn goblin grub x=3 health=6";
        String spark = "drill visitor spark hero";

        assertThat(armed(goblin, "drill visitor smith hero", spark).value("grub.alive"))
                .isEqualTo("true");
        assertThat(armed(goblin, "levelup hero", spark).value("grub.alive")).isEqualTo("false");
    }

    @Test
    void intrusiveLootPricesItself() {
        assertThat(new DrillRunner("drill visitor intrusive").printedLines())
                .containsExactly("For a gem of 2 carats: 50 gold.", "For a potion: 15 gold.");
    }

    @Test
    void anOverloadIsChosenByTheWrittenType() {
        assertThat(armed("drill visitor offer hero \"overloaded\"").printedLines())
                .contains("For the wand: 1 gold.");
        assertThat(new OverloadPricer().price(new Wand())).isEqualTo(90);
    }

    @Test
    void doubleDispatchReachesTheMethodOfEachWeaponCarried() {
        assertThat(armed("drill visitor appraise hero 10 40 90").value("total")).isEqualTo("140");
    }

    @Test
    void aReflectiveVisitorSilentlyMissesAKind() {
        assertThat(armed("drill visitor offer hero \"reflective\"").printedLines())
                .containsExactly("For the plasma: 10 gold.", "For the shotgun: 0 gold.", "For the wand: 90 gold.");
    }

    @Test
    void anAcyclicVisitorMeetsOnlyTheKindsThatItKnows() {
        assertThat(new DrillRunner("drill visitor acyclic").printedLines())
                .filteredOn(line -> line.startsWith("The"))
                .containsExactly("The jeweller sees a gem of 2 carats.", "The alchemist tests a potion.");
    }

    @Test
    void theSealedTypePricerCoversEveryPermittedWeapon() {
        assertThat(Weapon.class.getPermittedSubclasses())
                .containsExactlyInAnyOrder(PlainWeapon.class, Shotgun.class, Wand.class);
        assertThat(armed("drill visitor offer hero \"sealed\"").value("total")).isEqualTo("140");
    }

    @Test
    void thePreviewChangesNothing() {
        DrillRunner run = armed("drill visitor preview hero");

        assertThat(run.printedLines()).contains("player points: 10 to 210", "wand power: 0 to 2");
        assertThat(run.value("world.checksum")).isEqualTo(armed().value("world.checksum"));
    }

    @Test
    void theRunesmithCountsOnlyBarrelsThatHeHasPassed() {
        String runes = "drill visitor send hero \"runesmith\"";
        DrillRunner wandFirst =
                new DrillRunner("spawn player hero", "equip hero wand", "equip hero shotgun", runes, "equip hero wand");

        assertThat(armed(runes).value("hero.power")).isEqualTo("2");
        assertThat(wandFirst.value("hero.power")).isEqualTo("0");
    }

    @Test
    void theGunsmithStopsAtThreeBarrels() {
        Shotgun shotgun = new Shotgun();
        for (int visit = 0; visit < 5; visit++) {
            shotgun.accept(new AddBarrelVisitor());
        }

        assertThat(shotgun.barrels()).isEqualTo(3);
    }

    @Test
    void theEnchanterDoublesPower() {
        assertThat(armed("levelup hero", "drill visitor send hero \"enchanter\"")
                        .value("hero.power"))
                .isEqualTo("4");
    }

    @Test
    void onlyAcceptLeadsToTheWandOverload() {
        assertThat(goldAfter("sell")).isEqualTo("1");
        assertThat(goldAfter("cast", "sell")).isEqualTo("1");
        assertThat(goldAfter("accept", "upgrade", "sell")).isEqualTo("90");
        assertThat(goldAfter("accept", "fire", "sell")).isEqualTo("1");
        assertThat(goldAfter("accept")).isEqualTo("0");
    }

    private static String goldAfter(String... cards) {
        return armed("drill visitor dispatch hero \"" + String.join("\" \"", cards) + "\"")
                .value("gold");
    }

    @Test
    void anUnknownVisitorIsRefusedWithAReason() {
        assertThatThrownBy(() -> armed("drill visitor send hero \"cook\"")).hasMessageContaining("the visitors are");
        assertThatThrownBy(() -> armed("drill visitor offer hero \"\"")).hasMessageContaining("the ways are");
    }
}
