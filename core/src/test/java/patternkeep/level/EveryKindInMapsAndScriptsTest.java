package patternkeep.level;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import patternkeep.learn.examples.DrillRunner;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.HasTextId;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.behaviour.KeepDistanceBehaviour;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.GlassShield;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.weapons.Weapon;
import patternkeep.rules.world.ItemType;

/** Every weapon, shield and enemy that the rules list can be used in a map and in a script. */
class EveryKindInMapsAndScriptsTest {
    private final TestMapBuilder room;

    EveryKindInMapsAndScriptsTest(@TempDir Path folder) {
        room = new TestMapBuilder(folder);
    }

    /** The player, after it has picked up an item of this type and its world has been saved and restored. */
    private Creature fighterWhoFound(String type) {
        MapLevelRunner mapRunner =
                new MapLevelRunner(room.object(type, "").open().plan(), 1);
        mapRunner.resume(mapRunner.world().save());
        mapRunner.player().body().placeAt(1.5, 1);
        mapRunner.advance(List.of());
        mapRunner.resume(mapRunner.world().save());
        return mapRunner.player();
    }

    static List<ParticipantType<Weapon>> weapons() {
        return ParticipantRegistry.typesOf(Weapon.class);
    }

    @ParameterizedTest
    @MethodSource("weapons")
    void aWeaponIsAPickUpAndAConsoleWord(ParticipantType<Weapon> kind) {
        assertThat(kind.create().name()).isEqualTo(kind.id());
        assertThat(kind.create().modeNames())
                .as("the modes: one for each slot at least")
                .hasSizeGreaterThan(1)
                .doesNotHaveDuplicates();

        assertThat(fighterWhoFound(kind.id())
                        .arsenal()
                        .held()
                        .orElseThrow()
                        .weapon()
                        .name())
                .isEqualTo(kind.id());
        assertThat(new DrillRunner("spawn player hero", "equip hero " + kind.id()).value("hero.weapon == " + kind.id()))
                .isEqualTo("true");
    }

    @ParameterizedTest
    @MethodSource("patternkeep.rules.damage.ShieldSpec#types")
    void aShieldIsAPickUpAndAConsoleWord(ParticipantType<Shield> kind) {
        assertThat(fighterWhoFound(ItemType.ofShield(kind).id()).chain().shields())
                .extracting(worn -> worn.shield().label())
                .containsExactly(kind.create(ShieldSpec.defaultStrength(kind)).label());
        assertThat(new DrillRunner("spawn player hero", "shield hero 10 " + kind.id()).value("hero.shields"))
                .isEqualTo("1");
    }

    @ParameterizedTest
    @EnumSource(names = "PLAYER", mode = EnumSource.Mode.EXCLUDE)
    void anEnemyIsAnObjectTypeAndAConsoleWord(CreatureKind kind) {
        room.objects("<object type=\"" + kind.id() + "\" x=\"32\" y=\"32\"/>");

        assertThat(room.open().plan().enemies())
                .containsExactly(new LevelPlan.EnemyPlacement(
                        CreatureSpec.of(kind, 2, 1), EnemyMoveSet.of(kind).defaultBehaviour(), -1, List.of()));
        assertThat(new DrillRunner("spawn " + kind.id() + " foe").value("foe.health"))
                .isEqualTo("" + kind.health());
    }

    @Test
    void aClassNameWorksWhereverAnIdDoes() {
        room.objects("<object type=\"goblin\" x=\"32\" y=\"32\"><properties>"
                + "<property name=\"behaviour\" value=\"KeepDistanceBehaviour\"/>"
                + "<property name=\"shields\" value=\"PercentShield 20, glassshield 7\"/></properties></object>");
        LevelPlan.EnemyPlacement goblin = room.open().plan().enemies().get(0);
        assertThat(goblin.behaviour().javaClass()).isEqualTo(KeepDistanceBehaviour.class);
        assertThat(goblin.shields()).containsExactly(ShieldSpec.percent(20), ShieldSpec.of(GlassShield.class, 7));
    }

    @Test
    void aPickUpCanBeNamedByItsClass() {
        assertThat(fighterWhoFound("FlatShield").chain().shields())
                .extracting(worn -> worn.shield().label())
                .containsExactly("flat 6");
    }

    @Test
    void noTwoObjectTypesShareAName() {
        assertThat(HasTextId.ids(MapToLevelConverter.allObjectTypes()))
                .doesNotHaveDuplicates()
                .doesNotContain("player", "weapon");
    }
}
