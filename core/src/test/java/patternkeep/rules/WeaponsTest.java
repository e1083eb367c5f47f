package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.input.InputAction;
import patternkeep.rules.combat.Shot;
import patternkeep.rules.commands.AimAheadCommand;
import patternkeep.rules.commands.AimAtCommand;
import patternkeep.rules.commands.AssignModeCommand;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.Weapon;

class WeaponsTest {
    private final PlayFixture stage = PlayFixture.arena();
    private final Creature hero = stage.hero();

    private void equip(String kind, int level) {
        hero.progress().equip(PlayFixture.create(Weapon.class, kind));
        for (int i = 1; i < level; i++) {
            hero.progress().levelUp();
        }
    }

    private String held() {
        return hero.arsenal().held().orElseThrow().weapon().name();
    }

    @ParameterizedTest
    @CsvSource({"plasma, normal, blast", "shotgun, single, dual", "wand, spark, nova"})
    void weaponStartsWithItsFirstTwoModesInTheSlots(String kind, String primary, String secondary) {
        equip(kind, 1);
        assertThat(hero.arsenal().modeIn(FireSlot.PRIMARY).name()).isEqualTo(primary);
        assertThat(hero.arsenal().modeIn(FireSlot.SECONDARY).name()).isEqualTo(secondary);
    }

    @ParameterizedTest
    @CsvSource({
        "plasma, 1, normal, 1, 4, 14",
        "plasma, 1, blast, 1, 9, 60",
        "shotgun, 1, single, 1, 11, 26",
        "shotgun, 2, dual, 2, 11, 38",
        "shotgun, 3, triple, 3, 11, 48",
        "wand, 1, spark, 1, 3, 9",
        "wand, 3, spark, 1, 5, 9",
        "wand, 1, nova, 12, 7, 55",
        "wand, 3, nova, 16, 9, 55"
    })
    void anyModeFiresFromEitherSlot(String kind, int level, String mode, int count, int power, int cooldown) {
        equip(kind, level);
        for (FireSlot slot : FireSlot.values()) {
            stage.controls.send(new AssignModeCommand(kind, slot, mode));
            stage.tap(slot == FireSlot.PRIMARY ? "mouse-left" : "mouse-right");
            assertThat(hero.trigger().lastMode()).isEqualTo(mode);
            assertThat(hero.trigger().cooldownTicks()).isEqualTo(cooldown);
            assertThat(stage.world().shots())
                    .hasSize(count)
                    .allMatch(shot -> shot.projectile().power() == power);
            stage.tick(120);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plasma", "shotgun", "wand"})
    void noCooldownIsLongerThanTwoSeconds(String kind) {
        equip(kind, 50);
        assertThat(hero.arsenal().held().orElseThrow().weapon().modes()).allMatch(mode -> mode.cooldownTicks() <= 120);
    }

    @Test
    void novaIsARing() {
        equip("wand", 1);
        stage.tap("mouse-right");
        assertThat(stage.world().shots())
                .extracting(Shot::degrees)
                .containsExactly(0, 30, 60, 90, 120, 150, 180, 210, 240, 270, 300, 330);
    }

    @ParameterizedTest
    @CsvSource({"mouse-left, 94, 100", "mouse-right, 84, 84"})
    void onlyTheBlastHurtsThoseNearItsTarget(String input, int targetHealth, int neighbourHealth) {
        Creature target = stage.spawn(CreatureKind.BOT, 5);
        Creature neighbour = stage.spawn(CreatureKind.BOT, 6.5);
        Creature far = stage.spawn(CreatureKind.BOT, 8);
        stage.tap(input).tick(60);
        assertThat(List.of(target.health(), neighbour.health(), far.health(), hero.health()))
                .containsExactly(targetHealth, neighbourHealth, 100, 100);
    }

    @Test
    void wallSheltersFromABlast() {
        PlayFixture keep =
                PlayFixture.of("...#.\n@..#b\n#####").tap("mouse-right").tick(30);
        assertThat(keep.count(EffectCue.EXPLOSION)).isEqualTo(1);
        assertThat(keep.enemy().health()).isEqualTo(100);
    }

    @Test
    void killEarnsItsBountyOnce() {
        equip("shotgun", 3);
        stage.spawn(CreatureKind.ARCHER, 1);
        stage.tap("mouse-left").tick(10);
        assertThat(hero.progress().points()).isEqualTo(530);
    }

    @ParameterizedTest
    @CsvSource({"1, dual", "1, triple", "2, triple"})
    void lockedModeFiresNothingAndSaysSoOncePerPull(int level, String mode) {
        equip("shotgun", level);
        stage.controls.send(new AssignModeCommand("shotgun", FireSlot.SECONDARY, mode));
        stage.growStrong().hold("mouse-right", 30);
        assertThat(hero.trigger().launchedCount()).isZero();
        assertThat(hero.trigger().lastMode()).isEqualTo("none");
        assertThat(stage.stamina().charge()).isEqualTo(5);
        assertThat(stage.count(EffectCue.LOCKED)).isEqualTo(1);
    }

    @Test
    void lockedSlotDoesNotBlockTheOther() {
        equip("shotgun", 1);
        stage.press("mouse-left").press("mouse-right").tick(1);
        assertThat(hero.trigger().lastMode()).isEqualTo("single");
        assertThat(stage.count(EffectCue.LOCKED)).isEqualTo(1);
    }

    @Test
    void modeOfAnotherWeaponIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> stage.world().execute(new AssignModeCommand("plasma", FireSlot.PRIMARY, "nova")));
    }

    @Test
    void heldTriggerFiresAfterEachCooldown() {
        stage.hold("mouse-left", 42).tick(30);
        assertThat(hero.trigger().launchedCount()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"6, 1", "5, 2", "2, 2", "1, 2", "0, 2"})
    void tapInTheLastFiveTicksOfACooldownStillFires(int ticksLeft, int launched) {
        stage.tap("mouse-left").until(() -> hero.trigger().cooldownTicks() == ticksLeft);
        stage.tap("mouse-left").tick(60);
        assertThat(hero.trigger().launchedCount()).isEqualTo(launched);
    }

    @Test
    void releaseAllForgetsABufferedShot() {
        stage.tap("mouse-left").tick(10).tap("mouse-left").controls.releaseAll();
        stage.tick(30);
        assertThat(hero.trigger().launchedCount()).isEqualTo(1);
    }

    @Test
    void oneCommandServesAKeyAButtonAndAMenu() {
        stage.tap("f");
        assertThat(hero.arsenal().modeIn(FireSlot.PRIMARY).name()).isEqualTo("blast");
        stage.tick(1).tap("pad-y");
        assertThat(hero.arsenal().modeIn(FireSlot.PRIMARY).name()).isEqualTo("normal");
        stage.world().execute(InputAction.SWAP_MODES.onPress());
        assertThat(hero.arsenal().modeIn(FireSlot.PRIMARY).name()).isEqualTo("blast");
    }

    @ParameterizedTest
    @CsvSource({"e, plasma, shotgun", "q, shotgun, plasma"})
    void weaponsCycleBothWaysAndWrapRound(String input, String first, String second) {
        equip("shotgun", 1);
        equip("wand", 1);
        for (String next : List.of(first, second, "wand")) {
            stage.tap(input);
            assertThat(held()).isEqualTo(next);
        }
    }

    @Test
    void weaponFoundAgainIsHeldAndKeepsItsSlots() {
        stage.tap("f");
        equip("wand", 1);
        equip("plasma", 1);
        assertThat(hero.arsenal())
                .extracting(carriedWeapon -> carriedWeapon.weapon().name())
                .containsExactly("plasma", "wand");
        assertThat(hero.arsenal().modeIn(FireSlot.PRIMARY).name()).isEqualTo("blast");
    }

    @Test
    void aimKeysComeBeforeThePointerAndThePointerBeforeFacing() {
        assertThat(stage.tap("a").tick(1).hero().aimDegrees()).isEqualTo(180);
        stage.controls.send(new AimAtCommand(20));
        assertThat(stage.tick(1).hero().aimDegrees()).isEqualTo(20);
        assertThat(stage.press("i").tick(1).hero().aimDegrees()).isEqualTo(90);
        assertThat(stage.press("d").tick(1).hero().aimDegrees()).isEqualTo(45);
        stage.release("i").controls.send(new AimAheadCommand());
        assertThat(stage.tick(1).hero().aimDegrees()).isZero();
    }

    @Test
    void onlyThreeEmbersOfANovaCountOnWhoeverStandsInIt() {
        stage.hero().progress().equip(new Wand());
        Creature close = stage.spawn(CreatureKind.BOT, 0);
        stage.tap("mouse-right").tick(30);
        assertThat(close.health()).isEqualTo(100 - 3 * 12);
    }
}
