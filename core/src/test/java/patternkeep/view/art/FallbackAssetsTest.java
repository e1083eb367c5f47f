package patternkeep.view.art;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.damage.GlassShield;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.weapons.RegisteredWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;

class FallbackAssetsTest {
    private final FallbackAssets fallbacks = new FallbackAssets();

    @Test
    void aWeaponsModesFallBackInOrderAndTheLastIsRepeated() {
        fallbacks.addFallbacks(RegisteredWeapon.of(new Wand()), RegisteredWeapon.of(new Shotgun()));

        assertThat(Stream.of("weapon-shotgun", "pickup-shotgun", "icon-single", "icon-dual", "icon-triple")
                        .map(fallbacks::spriteFor))
                .containsExactly("weapon-wand", "pickup-wand", "icon-spark", "icon-nova", "icon-nova");
        assertThat(fallbacks.soundFor("single")).isEqualTo("spark");
    }

    @Test
    void aShieldBorrowsItsPickUp() {
        fallbacks.addFallbacks(
                ParticipantRegistry.<Shield>typeOf(PercentShield.class), ParticipantRegistry.typeOf(GlassShield.class));

        assertThat(fallbacks.spriteFor("pickup-glass-shield")).isEqualTo("pickup-shield");
    }

    @Test
    void anEnemyBorrowsItsAnimationsAndTheSoundOfItsShot() {
        fallbacks.addFallbacks(CreatureKind.ARCHER, CreatureKind.WITCH);
        fallbacks.addFallbacks(CreatureKind.KNIGHT, CreatureKind.SKELETON);

        assertThat(fallbacks.spriteFor("witch-windup")).isEqualTo("archer-windup");
        assertThat(fallbacks.soundFor("hex")).isEqualTo("arrow");
        assertThat(fallbacks.soundFor("claw")).as("a knight has no shot").isEqualTo("spear");
    }

    @ParameterizedTest
    @CsvSource({
        "shot-banana, shot-normal",
        "icon-banana, icon-normal",
        "weapon-bow, weapon-plasma",
        "pickup-bow, pickup-plasma",
        "pickup-half-shield, pickup-shield",
        "goblin-glide, goblin-idle"
    })
    void aNameFromAnOutsideClassGetsADefaultSprite(String name, String sprite) {
        assertThat(FallbackAssets.defaultSprite(name)).isEqualTo(sprite);
    }

    @Test
    void anyOtherNameHasNoFallback() {
        assertThat(FallbackAssets.sprite("torch")).isEqualTo("torch");
        assertThat(FallbackAssets.sound("jump")).isEqualTo("jump");
    }
}
