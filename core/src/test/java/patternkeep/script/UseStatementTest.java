package patternkeep.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.io.BadInputException;

class UseStatementTest {
    private static String run(String statements) {
        return TestScripts.outputOf("spawn player hero|spawn goblin grub x=9|" + statements.replace("; ", "|"))
                .replace("|", "; ");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            use hero PercentShield 30; hit hero 30; print hero.health => 79
            USE hero percentshield (10 + 20); hit hero 30; print hero.health => 79
            use hero FlatShield 5 as s; hit hero 9; remove s; hit hero 9; print hero.health => 87
            use hero PowerPlay as p; hit hero 9; remove p; hit hero 9; print hero.health => 90
            use hero DoubleAttackModifier as m; print hero.attack; remove m; print hero.attack => 4; 2
            use hero LightObserver -3 -1 -1 1; move hero -2 0; print world.flickers => 1
            use hero SoundObserver as o; remove o; move hero 0 2; print world.sounds => 0
            use hero RingShot "all" "spark" 3 9 5 0.3 0 8 20 as r; tap j; print hero.shots; remove r; tick 30; tap j; print hero.lastshot => 8; normal
            use hero Wand as w; print hero.weapon; remove w; print hero.weapon => wand; plasma
            use hero PlasmaWeapon as w; remove w; print hero.weapon => plasma
            levelup hero; use hero Wand; print hero.power => 2
            use grub Chase as c; tick 30; remove c; tick 9; let x = grub.x; tick 30; print x < 8 and grub.x == x => true
            use hero FireCommand "Secondary" true; tick; print hero.lastshot => blast
            equip hero wand; use hero LevelUpVisitor 3; print hero.power => 4
            move hero 0 9; use hero DivingStance; print hero.stance => diving
            use hero SandboxScript as s; list hero => hero: player, health 100, x 0, y 0;   s: sandbox script
            let use = 4; spawn bot use; use use FlatShield use; hit use 9; print use.health => 95
            """)
    void itGivesEachFamilyInItsOwnWay(String statements, String printed) {
        assertThat(run(statements)).isEqualTo(printed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hero GlassShield 5",
                "hero PowerPlay",
                "hero IronHide",
                "hero LightObserver",
                "hero LockedFireMode \"no\"",
                "hero Shotgun",
                "hero JumpCommand true",
                "hero DuckingStance",
                "hero EdgeBoonVisitor 2",
                "grub Stalk",
                "hero ReachTheExitScript"
            })
    void undoTakesItBackAndRedoRepeatsIt(String use) {
        assertThat(run("let before = world.checksum; use " + use
                        + "; let after = world.checksum; print before != after; "
                        + "undo; print world.checksum == before; redo; print world.checksum == after"))
                .isEqualTo("true; true; true");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            use hero PercentSheild 3 => 3:10: unknown class 'PercentSheild'; did you mean 'PercentShield'?
            use hero PercentShield => 3:10: PercentShield takes (int), but got 0 arguments
            use hero LightObserver 1 => 3:10: LightObserver takes no arguments or (double, double, double, double), but got 1 argument
            use hero PercentShield 150 => 3:10: cannot use PercentShield: a percentage must be from 0 to 100, not 150
            use hero FlatShield 1.5 => 3:21: argument 1 must be a whole number from -2147483648 to 2147483647, not 1.5
            use hero JumpCommand 1 => 3:22: expected true or false, but found the number 1
            use hero FireCommand "third" true => 3:22: unknown FireSlot 'third'; expected one of: primary, secondary
            use hero RingShot "a" "b" 1 1 1 1 1 2000000000 0 => 3:10: cannot use RingShot: the count must be from 1 to 360, not 2000000000
            use hero AssignModeCommand "plasma" "primary" "x" => 3:10: cannot use AssignModeCommand: the plasma has no mode x
            use hero DiveCommand as d => 3:25: DiveCommand acts once, so it takes no label; 'undo' takes it back
            use hero Chase => 3:5: 'hero' is a player; only enemies take a behaviour
            use grub LockedFireMode "no" => 3:5: 'grub' is not the player; only a player has a slot for a fire mode
            use hero AddOperator => 3:10: cannot use AddOperator: it is not something that a creature can be given
            """)
    void aMistakeIsReportedAtItsPlace(String statement, String message) {
        assertThatThrownBy(() -> run(statement))
                .isInstanceOf(BadInputException.class)
                .hasMessage("t:" + message);
    }
}
