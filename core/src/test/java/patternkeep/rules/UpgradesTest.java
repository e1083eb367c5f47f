package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.rules.upgrades.Change;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.Weapon;
import patternkeep.rules.weapons.WeaponKind;

class UpgradesTest {
    private final Progress progress = Stage.arena().hero().progress();

    private List<String> shotgunModes() {
        Weapon shotgun =
                progress.arsenal().find(WeaponKind.SHOTGUN).orElseThrow().weapon();
        return shotgun.modes().stream()
                .filter(mode -> !shotgun.isLocked(mode))
                .map(FireMode::name)
                .toList();
    }

    private int wandPower() {
        return ((Wand) progress.arsenal().find(WeaponKind.WAND).orElseThrow().weapon()).power();
    }

    @Test
    void newLevelEarnsAHundredTimesItsNumber() {
        progress.earn(10);
        progress.levelUp();
        assertThat(progress.points()).isEqualTo(210);
        progress.levelUp();
        assertThat(progress.points()).isEqualTo(510);
        assertThat(progress.level()).isEqualTo(3);
    }

    @Test
    void shotgunUnlocksAModePerLevelEvenWhenNotHeld() {
        progress.equip(WeaponKind.SHOTGUN);
        progress.equip(WeaponKind.PLASMA);
        assertThat(shotgunModes()).containsExactly("single");
        progress.levelUp();
        assertThat(shotgunModes()).containsExactly("single", "dual");
        progress.levelUp();
        assertThat(shotgunModes()).containsExactly("single", "dual", "triple");
    }

    @Test
    void wandGainsTwoPowerPerLevelEvenWhenNotHeld() {
        progress.equip(WeaponKind.WAND);
        progress.equip(WeaponKind.PLASMA);
        for (int power : List.of(0, 2, 4, 6)) {
            assertThat(wandPower()).isEqualTo(power);
            progress.levelUp();
        }
    }

    @Test
    void weaponFoundLateCatchesUpAndEarnsNoPoints() {
        progress.levelUp();
        progress.levelUp();
        progress.equip(WeaponKind.SHOTGUN);
        progress.equip(WeaponKind.WAND);
        assertThat(shotgunModes()).containsExactly("single", "dual", "triple");
        assertThat(wandPower()).isEqualTo(4);
        assertThat(progress.points()).isEqualTo(500);
    }

    @Test
    void previewDescribesTheUpgradeAndChangesNothing() {
        progress.equip(WeaponKind.SHOTGUN);
        progress.equip(WeaponKind.WAND);
        assertThat(progress.previewLevelUp())
                .containsExactly(
                        new Change("player", "level", "1", "2"),
                        new Change("player", "points", "0", "200"),
                        new Change("shotgun", "dual", "locked", "unlocked"),
                        new Change("wand", "power", "0", "2"));
        assertThat(progress.level()).isEqualTo(1);
        assertThat(progress.points()).isZero();
        assertThat(shotgunModes()).containsExactly("single");
        assertThat(wandPower()).isZero();
    }

    @Test
    void completeShotgunHasNothingToPreview() {
        progress.equip(WeaponKind.SHOTGUN);
        progress.levelUp();
        progress.levelUp();
        assertThat(progress.previewLevelUp()).extracting(Change::owner).containsOnly("player");
    }
}
