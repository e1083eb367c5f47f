package patternkeep.view.art;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.rules.weapons.WeaponKind;

class FallbackAssetsTest {
    private final FallbackAssets fallbacks = new FallbackAssets();

    @Test
    void aWeaponsModesFallBackInOrderAndTheLastIsRepeated() {
        fallbacks.addFallbacks(WeaponKind.WAND, WeaponKind.SHOTGUN);

        assertThat(Stream.of("weapon-shotgun", "pickup-shotgun", "icon-single", "icon-dual", "icon-triple")
                        .map(fallbacks::spriteFor))
                .containsExactly("weapon-wand", "pickup-wand", "icon-spark", "icon-nova", "icon-nova");
        assertThat(fallbacks.soundFor("single")).isEqualTo("spark");
    }

    @Test
    void aShieldBorrowsItsPickUpAndItsIcon() {
        fallbacks.addFallbacks(ShieldKind.PERCENT, ShieldKind.GLASS);

        assertThat(fallbacks.spriteFor("pickup-glass-shield")).isEqualTo("pickup-shield");
        assertThat(fallbacks.spriteFor("mini-glass")).isEqualTo("mini-percent");
    }

    @Test
    void anEnemyBorrowsItsAnimationsAndTheSoundOfItsShot() {
        fallbacks.addFallbacks(CreatureKind.ARCHER, CreatureKind.WITCH);
        fallbacks.addFallbacks(CreatureKind.KNIGHT, CreatureKind.SKELETON);

        assertThat(fallbacks.spriteFor("witch-windup")).isEqualTo("archer-windup");
        assertThat(fallbacks.soundFor("hex")).isEqualTo("arrow");
        assertThat(fallbacks.soundFor("claw")).as("a knight has no shot").isEqualTo("spear");
    }

    @Test
    void anyOtherNameHasNoFallback() {
        assertThat(FallbackAssets.sprite("torch")).isEqualTo("torch");
        assertThat(FallbackAssets.sound("jump")).isEqualTo("jump");
    }
}
