package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;
import static patternkeep.tools.console.Keyword.Effect.CHANGES;
import static patternkeep.tools.console.Keyword.Effect.MAY_CHANGE;
import static patternkeep.tools.console.Keyword.Effect.NONE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import patternkeep.rules.Named;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Input;
import patternkeep.rules.damage.ShieldKind;

/** The table of statements: the form of each, what reads the rest of its line, and what it is for. */
@Role(pattern = INTERPRETER, as = "parser")
final class Keywords {

    private static final List<Keyword> ROWS = List.of(
            new Keyword("help [WORD]", NONE, Help::parse, "Lists the statements, or explains one."),
            new Keyword("list [NAME]", NONE, Listing::parse, "Names the creatures, and all that each one bears."),
            new Keyword(
                    "undo",
                    NONE,
                    line -> new Undo(line.start()),
                    "Takes back the last change, unless play has gone on."),
            new Keyword("redo", NONE, line -> new Redo(line.start()), "Repeats what undo took back."),
            new Keyword(
                    "spawn KIND NAME [KEY=N ...]",
                    CHANGES,
                    Spawn::parse,
                    "Adds a creature. Keys: health, attack, defense, points, x, y."),
            new Keyword("behave NAME BEHAVIOUR", MAY_CHANGE, Behave::parse, "Gives an enemy a behaviour."),
            new Keyword("hit NAME N", MAY_CHANGE, Hit::parse, "Sends exactly N damage down the damage chain."),
            new Keyword(
                    "shield NAME N [KIND] [as LABEL]",
                    CHANGES,
                    WearShield::parse,
                    "Puts a shield at the head of the chain: " + String.join(", ", Named.ids(ShieldKind.values()))
                            + "."),
            new Keyword(
                    "reorder SHIELD PLACE",
                    MAY_CHANGE,
                    Reorder::parse,
                    "Moves a shield along its chain. Place 1 is hit first."),
            new Keyword("powerplay NAME SECONDS", MAY_CHANGE, StartPowerPlay::parse, "For that long, a hit costs 1."),
            new Keyword("modify NAME MODIFIER [as LABEL]", CHANGES, Modify::parse, "Subscribes a stat modifier."),
            new Keyword(
                    "watch NAME light|sound [as LABEL]",
                    CHANGES,
                    Watch::parse,
                    "Attaches an observer that fires once."),
            new Keyword("remove LABEL", CHANGES, Remove::parse, "Takes a shield, modifier or observer away."),
            new Keyword("move NAME DX DY", MAY_CHANGE, Move::parse, "Shifts a creature at once, in tiles."),
            new Keyword("equip NAME WEAPON", MAY_CHANGE, Equip::parse, "Gives the weapon if it is new, and holds it."),
            new Keyword("assign primary|secondary MODE", MAY_CHANGE, Assign::parse, "Puts a fire mode in a slot."),
            new Keyword("levelup NAME", MAY_CHANGE, line -> new LevelUp(line.creature()), "Raises the level by one."),
            new Keyword("tick [N]", MAY_CHANGE, Tick::parse, "Advances N ticks, or one. 60 are a second."),
            new Keyword("press INPUT", NONE, line -> new Press(input(line)), "Holds an input from the next tick on."),
            new Keyword("release INPUT", NONE, line -> new Release(input(line)), "Lets an input go."),
            new Keyword("tap INPUT", CHANGES, line -> new Tap(line.place(), input(line)), "Press, one tick, release."),
            new Keyword("bind INPUT ACTION|do MACRO", NONE, Bind::parse, "Puts an action or a macro on an input."),
            new Keyword(
                    "unbind INPUT",
                    NONE,
                    line -> new Unbind(line.place(), input(line)),
                    "Takes the macro off an input."),
            new Keyword("let NAME = EXPR", NONE, Let::parse, "Names a value."),
            new Keyword(
                    "print EXPR", NONE, line -> new Print(line.expression()), "Shows a value, such as player.health."),
            new Keyword("expect EXPR", NONE, Expect::parse, "Fails unless the value is true."),
            new Keyword("macro NAME", NONE, Macro::parse, "Collects the lines up to 'end' as one command."),
            new Keyword("require EXPR", NONE, Expect::parse, "First in a macro: it runs only if this is true."),
            new Keyword("ensure EXPR", NONE, Expect::parse, "Last in a macro: it is taken back unless this is true."),
            new Keyword("otherwise", NONE, line -> divider(), "In a macro: the lines below run if those above fail."),
            new Keyword("end", NONE, line -> divider(), "Closes a macro."),
            new Keyword(
                    "do MACRO",
                    MAY_CHANGE,
                    line -> new Do(line.macro()),
                    "Runs a macro: one undo step, all or nothing."),
            new Keyword(
                    "explain MACRO",
                    MAY_CHANGE,
                    line -> new Explain(line.macro()),
                    "Runs a macro, and tells each step."),
            new Keyword("macros", NONE, line -> new ShowMacros(line.start()), "Shows every macro and its keys."),
            new Keyword("forget MACRO", NONE, line -> new Forget(line.macro()), "Deletes a macro and frees its keys."));

    // In order, so that the suggestion for a typo is the same on every run.
    private static final Map<String, Keyword> BY_WORD = new LinkedHashMap<>();

    static {
        ROWS.forEach(row -> BY_WORD.put(row.word(), row));
    }

    private Keywords() {}

    /** For a word that only divides a macro into its parts. */
    private static Statement divider() {
        return context -> {};
    }

    static List<String> words() {
        return List.copyOf(BY_WORD.keySet());
    }

    static Optional<Keyword> find(String word) {
        return Optional.ofNullable(BY_WORD.get(word));
    }

    static Keyword read(Line line) {
        return find(line.choice("statement", BY_WORD.keySet())).orElseThrow();
    }

    static Keyword read(Line line, Map<String, Keyword> extra) {
        String word = line.choice(
                "statement",
                Stream.concat(words().stream(), extra.keySet().stream().sorted())
                        .toList());
        return find(word).orElseGet(() -> Objects.requireNonNull(extra.get(word)));
    }

    static Input input(Line line) {
        return new Input(line.choice("input", Input.NAMES));
    }
}
