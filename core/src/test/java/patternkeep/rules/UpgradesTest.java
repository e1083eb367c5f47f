package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.rules.commands.CommandCodec;
import patternkeep.rules.commands.TakeBoonCommand;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.upgrades.UpgradeChange;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.PlasmaWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.Weapon;

class UpgradesTest {
    private final Progress progress = PlayFixture.arena().hero().progress();

    private List<String> shotgunModes() {
        Weapon shotgun = progress.arsenal().find("shotgun").orElseThrow().weapon();
        return shotgun.modes().stream()
                .filter(mode -> !mode.isLocked())
                .map(FireMode::name)
                .toList();
    }

    private int wandPower() {
        return ((Wand) progress.arsenal().find("wand").orElseThrow().weapon()).power();
    }

    @Test
    void newLevelEarnsAHundredTimesItsNumber() {
        progress.addPoints(10);
        progress.levelUp();
        assertThat(progress.points()).isEqualTo(210);
        progress.levelUp();
        assertThat(progress.points()).isEqualTo(510);
        assertThat(progress.level()).isEqualTo(3);
    }

    @Test
    void shotgunUnlocksAModePerLevelEvenWhenNotHeld() {
        progress.equip(new Shotgun());
        progress.equip(new PlasmaWeapon());
        assertThat(shotgunModes()).containsExactly("single");
        progress.levelUp();
        assertThat(shotgunModes()).containsExactly("single", "dual");
        progress.levelUp();
        assertThat(shotgunModes()).containsExactly("single", "dual", "triple");
    }

    @Test
    void wandGainsTwoPowerPerLevelEvenWhenNotHeld() {
        progress.equip(new Wand());
        progress.equip(new PlasmaWeapon());
        for (int power : List.of(0, 2, 4, 6)) {
            assertThat(wandPower()).isEqualTo(power);
            progress.levelUp();
        }
    }

    @Test
    void weaponFoundLateCatchesUpAndEarnsNoPoints() {
        progress.levelUp();
        progress.levelUp();
        progress.equip(new Shotgun());
        progress.equip(new Wand());
        assertThat(shotgunModes()).containsExactly("single", "dual", "triple");
        assertThat(wandPower()).isEqualTo(4);
        assertThat(progress.points()).isEqualTo(500);
    }

    @Test
    void previewDescribesTheUpgradeAndChangesNothing() {
        progress.equip(new Shotgun());
        progress.equip(new Wand());
        assertThat(progress.previewLevelUp())
                .containsExactly(
                        new UpgradeChange("player", "level", "1", "2"),
                        new UpgradeChange("player", "points", "0", "200"),
                        new UpgradeChange("shotgun", "dual", "locked", "unlocked"),
                        new UpgradeChange("wand", "power", "0", "2"));
        assertThat(progress.level()).isEqualTo(1);
        assertThat(progress.points()).isZero();
        assertThat(shotgunModes()).containsExactly("single");
        assertThat(wandPower()).isZero();
    }

    @Test
    void completeShotgunHasNothingToPreview() {
        progress.equip(new Shotgun());
        progress.levelUp();
        progress.levelUp();
        assertThat(progress.previewLevelUp()).extracting(UpgradeChange::owner).containsOnly("player");
    }

    private FireMode primary(String kind) {
        return progress.arsenal().find(kind).orElseThrow().modeIn(FireSlot.PRIMARY);
    }

    private static byte[] saved(Progress fighter) {
        SnapshotWriter out = new SnapshotWriter();
        fighter.save(out);
        return out.finish().toBytes();
    }

    @Test
    void edgeGivesEachWeaponItsOwnGainAndItsPreviewChangesNothing() {
        progress.equip(new Shotgun());
        progress.equip(new Wand());
        progress.takeBoon(Boon.EDGE);
        byte[] before = saved(progress);

        assertThat(progress.preview(Boon.EDGE))
                .containsExactly(
                        new UpgradeChange("plasma", "normal power", "5", "6"),
                        new UpgradeChange("plasma", "blast power", "11", "13"),
                        new UpgradeChange("shotgun", "single power", "13", "15"),
                        new UpgradeChange("wand", "spark power", "4", "5"),
                        new UpgradeChange("wand", "nova power", "8", "9"));
        assertThat(saved(progress)).isEqualTo(before);
    }

    @Test
    void hasteStacksDownToSixTicks() {
        progress.equip(new Wand());
        for (int ticks : List.of(14, 12, 10, 9, 7, 6, 6, 6)) {
            assertThat(primary("plasma").cooldownTicks()).isEqualTo(ticks);
            progress.takeBoon(Boon.HASTE);
        }
        assertThat(primary("wand").cooldownTicks()).isEqualTo(6);
    }

    @Test
    void vigourAddsHealthUpToItsHighestRank() {
        assertThat(progress.preview(Boon.VIGOUR))
                .containsExactly(
                        new UpgradeChange("player", "extra health", "0", "25"),
                        new UpgradeChange("plasma", "blast radius", "2.25", "2.5"));
        for (int i = 0; i <= Boon.MAX_RANK; i++) {
            progress.takeBoon(Boon.VIGOUR);
        }
        assertThat(progress.copy().bonusHealth()).isEqualTo(250);
        assertThat(progress.preview(Boon.VIGOUR)).isEmpty();
    }

    @Test
    void weaponFoundLateHasTheBoonsOfOneCarriedAllAlong() {
        Progress early = progress.copy();
        early.equip(new Shotgun());
        for (Boon boon : List.of(Boon.EDGE, Boon.HASTE, Boon.VIGOUR, Boon.EDGE)) {
            early.takeBoon(boon);
            progress.takeBoon(boon);
        }
        Progress late = progress.copy();
        late.equip(new Shotgun());

        assertThat(saved(late)).isEqualTo(saved(early));
    }

    @Test
    void choiceOfABoonHasWordsForAReplay() {
        assertThat(CommandCodec.encode(new TakeBoonCommand(Boon.HASTE))).isEqualTo("boon haste");
        assertThat(CommandCodec.decode("boon haste")).contains(new TakeBoonCommand(Boon.HASTE));
    }
}
