package patternkeep.script;

import static org.assertj.core.api.Assertions.assertThat;
import static patternkeep.script.TestScripts.outputOf;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.rules.levels.SandboxLevelRunner;
import patternkeep.script.runtime.ScriptContext;

class ScriptStatementsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            health; 7; 0
            attack; 3; 2
            defense; 4; 2
            level; 1; 1
            points; 5; 0
            x; -1.5; 0
            y; 2; 0
            fatigue; 0; 0
            charge; 0; 0
            strong; false; false
            alive; true; false
            stance; standing; standing
            shields; 0; 0
            weapon; plasma; none
            power; 0; 0
            lastshot; none; none
            shots; 0; 0
            """)
    void everyPropertyWorksOnTheLivingAndTheDead(String property, String ofPlayer, String ofDeadGoblin) {
        String scene = "spawn player h health=7 attack=3 defense = 2*2 points=5 x=-1.5 y=2|spawn goblin g|hit g 99|";
        assertThat(outputOf(scene + "print h." + property + "|print g." + property))
                .isEqualTo(ofPlayer + "|" + ofDeadGoblin);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            let dmg = 4|hit h dmg * 2|hit h 1|print h.health; 91
            hit h 0.1 * 3 * 100|print h.health; 70
            shield h 100|hit h 2147483647|print h.health; 100
            shield h 10|shield h 50 as s|shield h 10|remove s|hit h 100|print h.health; 19
            shield h 1 as s|remove s|modify h double-attack as s|print h.attack; 4
            powerplay h 0.5|tick 29|hit h 9|tick|hit h 9|print h.health; 90
            watch h light as w|watch h sound|remove w|move h 11 1|print world.flickers|print world.sounds; 0|1
            move h 2 -3|print h.x|print h.y; 2|-3
            move h -2 * 2 1 + 2|move h (1 + 1) (1)|print h.x|print h.y; -2|4
            equip h wand|equip h plasma|levelup h|print h.weapon|print h.power|print h.level; plasma|2|2
            equip h shotgun|assign primary triple|tap j|print h.shots; 0
            assign secondary normal|tap mouse-right|print h.lastshot; normal
            bind numpad-0 jump|press numpad-0|print h.stance|tick|print h.stance; standing|jumping
            bind 1 next-weapon|bind f1 menu-up|equip h wand|tap 1|print h.weapon; plasma
            press s|tick|release s|print h.stance|tick|print h.stance; ducking|standing
            tick|tick 0|tick 2 * 3|tap z|print world.tick; 8
            spawn player other|tap j|print h.shots|print other.shots; 1|0
            spawn goblin g x=1|tick 300|print g.x|print h.health; 1|100
            spawn archer a x=9|behave a keep-distance|tick 60|print a.lastshot == arrow; true
            spawn goblin g x=50|behave g patrol|tick 30|print g.x != 50; true
            spawn shaman s|spawn goblin g|tick|print g.attack|hit s 99|print g.attack; 4|2
            """)
    void aStatementActsOnTheRealWorld(String script, String output) {
        assertThat(outputOf("spawn player h|" + script)).isEqualTo(output);
    }

    @Test
    void inputWithNoPlayerIsHarmless() {
        assertThat(outputOf("press a|tap space|release a|release d|tick|print world.tick"))
                .isEqualTo("2");
    }

    @Test
    void anEmptyScriptDoesNothing() {
        assertThat(outputOf("")).isEmpty();
        assertThat(outputOf("| # only a comment|")).isEmpty();
    }

    @Test
    void everyRunStartsInAFreshArena() {
        Script script = Script.parse("t", "spawn player h\ntap j\nprint world.checksum");
        List<String> checksums = new ArrayList<>();
        script.run(checksums::add);
        script.run(checksums::add);
        assertThat(checksums.get(0)).matches("[0-9a-f]{16}").isEqualTo(checksums.get(1));
    }

    @Test
    void namesAndLabelsStayValidInARestoredWorld() {
        SandboxLevelRunner levelRunner = new SandboxLevelRunner(1);
        List<String> lines = new ArrayList<>();
        ScriptContext context = new ScriptContext(levelRunner, lines::add);
        Script.parse("t", "spawn player h\nshield h 50 as s").execute(context);
        levelRunner.resume(levelRunner.world().save());
        Script.parse("t", "remove s\nhit h 10\nprint h.health").execute(context);
        assertThat(lines).containsExactly("90");
    }
}
