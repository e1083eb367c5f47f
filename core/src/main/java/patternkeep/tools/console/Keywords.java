package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Input;
import patternkeep.rules.weapons.WeaponKind;

/** The table of statements: the word that opens each, and what reads the rest of its line. */
@Role(pattern = INTERPRETER, as = "parser")
final class Keywords {
    // Sorted, so that the suggestion for a typo is the same on every run.
    private static final Map<String, Function<Line, Statement>> TABLE = new TreeMap<>();

    static {
        TABLE.put("spawn", Spawn::parse);
        TABLE.put("behave", Behave::parse);
        TABLE.put("hit", line -> new Hit(line.creature(), line.expression()));
        TABLE.put("shield", line -> new WearShield(line.creature(), line.expression(), line.label()));
        TABLE.put("powerplay", line -> new StartPowerPlay(line.creature(), line.expression()));
        TABLE.put("modify", Modify::parse);
        TABLE.put("watch", Watch::parse);
        TABLE.put("remove", line -> new Remove(line.name("a label")));
        TABLE.put("move", Move::parse);
        TABLE.put("equip", line -> new Equip(line.creature(), line.choice("weapon", WeaponKind.values())));
        TABLE.put("assign", Assign::parse);
        TABLE.put("bind", Bind::parse);
        TABLE.put("press", line -> new Press(input(line)));
        TABLE.put("release", line -> new Release(input(line)));
        TABLE.put("tap", line -> new Tap(line.place(), input(line)));
        TABLE.put("tick", Tick::parse);
        TABLE.put("levelup", line -> new LevelUp(line.creature()));
        TABLE.put("let", Let::parse);
        TABLE.put("print", line -> new Print(line.expression()));
        TABLE.put("expect", line -> new Expect(line.rest(), line.expression()));
    }

    private Keywords() {}

    static Statement parse(Line line) {
        String keyword = line.choice("statement", TABLE.keySet());
        Statement statement =
                Optional.ofNullable(TABLE.get(keyword)).orElseThrow().apply(line);
        line.finish();
        return statement;
    }

    static Input input(Line line) {
        return new Input(line.choice("input", Input.NAMES));
    }
}
