package patternkeep.view.art;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.rules.weapons.WeaponKind;

class StandInsTest {
    private final StandIns standIns = new StandIns();

    @Test
    void aWeaponBorrowsModeForModeAndTheLastServesForTheRest() {
        standIns.lend(WeaponKind.WAND, WeaponKind.SHOTGUN);

        assertThat(Stream.of("weapon-shotgun", "pickup-shotgun", "icon-single", "icon-dual", "icon-triple")
                        .map(standIns::spriteFor))
                .containsExactly("weapon-wand", "pickup-wand", "icon-spark", "icon-nova", "icon-nova");
        assertThat(standIns.soundFor("single")).isEqualTo("spark");
    }

    @Test
    void aShieldBorrowsItsPickUpAndItsEmblem() {
        standIns.lend(ShieldKind.PERCENT, ShieldKind.GLASS);

        assertThat(standIns.spriteFor("pickup-glass-shield")).isEqualTo("pickup-shield");
        assertThat(standIns.spriteFor("mini-glass")).isEqualTo("mini-percent");
    }

    @Test
    void anEnemyBorrowsItsAnimationsAndTheSoundOfItsShot() {
        standIns.lend(Kind.ARCHER, Kind.WITCH);
        standIns.lend(Kind.KNIGHT, Kind.SKELETON);

        assertThat(standIns.spriteFor("witch-windup")).isEqualTo("archer-windup");
        assertThat(standIns.soundFor("hex")).isEqualTo("arrow");
        assertThat(standIns.soundFor("claw")).as("a knight has no shot").isEqualTo("spear");
    }

    @Test
    void nothingStandsInForAnyOtherName() {
        assertThat(StandIns.sprite("torch")).isEqualTo("torch");
        assertThat(StandIns.sound("jump")).isEqualTo("jump");
    }
}
