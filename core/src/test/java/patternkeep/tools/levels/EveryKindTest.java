package patternkeep.tools.levels;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patternkeep.rules.Named;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldDesign;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.rules.world.Ware;
import patternkeep.school.Drilled;

/** A constant in one of the rules' lists is all that a map and a script need. */
class EveryKindTest {
    private final Sketch room;

    EveryKindTest(@TempDir Path folder) {
        room = new Sketch(folder);
    }

    /** After it has touched an item of this type, and its world has been through a snapshot. */
    private Creature fighterWhoFound(String type) {
        Quest quest = new Quest(room.object(type, "").open().plan(), 1);
        quest.resume(quest.world().save());
        quest.player().body().placeAt(1.5, 1);
        quest.advance(List.of());
        quest.resume(quest.world().save());
        return quest.player();
    }

    @ParameterizedTest
    @EnumSource
    void aWeaponIsAPickUpAndAConsoleWord(WeaponKind kind) {
        assertThat(kind.forge().kind()).as("what the weapon's kind() returns").isEqualTo(kind);
        assertThat(kind.forge().modeNames())
                .as("the modes: one for each slot at least")
                .hasSizeGreaterThan(1)
                .doesNotHaveDuplicates();

        assertThat(fighterWhoFound(kind.id())
                        .arsenal()
                        .held()
                        .orElseThrow()
                        .weapon()
                        .kind())
                .isEqualTo(kind);
        assertThat(new Drilled("spawn player hero", "equip hero " + kind.id()).value("hero.weapon == " + kind.id()))
                .isEqualTo("true");
    }

    @ParameterizedTest
    @EnumSource
    void aShieldIsAPickUpAndAConsoleWord(ShieldKind kind) {
        assertThat(fighterWhoFound(Ware.of(kind).id()).chain().shields())
                .extracting(Shield::design)
                .as("the design() of a shield must be what it was forged from")
                .containsExactly(new ShieldDesign(kind, kind.usualStrength()));
        assertThat(new Drilled("spawn player hero", "shield hero 10 " + kind.id()).value("hero.shields"))
                .isEqualTo("1");
    }

    @ParameterizedTest
    @EnumSource(names = "PLAYER", mode = EnumSource.Mode.EXCLUDE)
    void anEnemyIsAnObjectTypeAndAConsoleWord(Kind kind) {
        room.objects("<object type=\"" + kind.id() + "\" x=\"32\" y=\"32\"/>");

        assertThat(room.open().plan().guards())
                .containsExactly(new LevelPlan.Guard(Recruit.of(kind, 2, 1), Tactic.usualFor(kind), -1, List.of()));
        assertThat(new Drilled("spawn " + kind.id() + " foe").value("foe.health"))
                .isEqualTo("" + kind.health());
    }

    @Test
    void noTwoObjectTypesShareAName() {
        assertThat(Named.ids(ObjectType.all())).doesNotHaveDuplicates().doesNotContain("player", "weapon");
    }
}
