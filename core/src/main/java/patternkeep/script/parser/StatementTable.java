package patternkeep.script.parser;

import static patternkeep.rules.DesignPattern.INTERPRETER;
import static patternkeep.script.parser.StatementSyntax.Effect.CHANGES;
import static patternkeep.script.parser.StatementSyntax.Effect.MAY_CHANGE;
import static patternkeep.script.parser.StatementSyntax.Effect.NONE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import patternkeep.input.Input;
import patternkeep.rules.HasTextId;
import patternkeep.rules.Role;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.script.macros.DefineMacroStatement;
import patternkeep.script.macros.ExplainMacroStatement;
import patternkeep.script.macros.ForgetMacroStatement;
import patternkeep.script.macros.ListMacrosStatement;
import patternkeep.script.macros.RunMacroStatement;
import patternkeep.script.macros.UnbindMacroStatement;
import patternkeep.script.runtime.Statement;
import patternkeep.script.statements.BindInputStatement;
import patternkeep.script.statements.ExpectStatement;
import patternkeep.script.statements.LetStatement;
import patternkeep.script.statements.PressInputStatement;
import patternkeep.script.statements.PrintStatement;
import patternkeep.script.statements.RedoStatement;
import patternkeep.script.statements.ReleaseInputStatement;
import patternkeep.script.statements.TapInputStatement;
import patternkeep.script.statements.TickStatement;
import patternkeep.script.statements.UndoStatement;
import patternkeep.script.statements.creatures.AddModifierStatement;
import patternkeep.script.statements.creatures.AddObserverStatement;
import patternkeep.script.statements.creatures.AddShieldStatement;
import patternkeep.script.statements.creatures.AssignFireModeStatement;
import patternkeep.script.statements.creatures.EquipWeaponStatement;
import patternkeep.script.statements.creatures.HitStatement;
import patternkeep.script.statements.creatures.LevelUpStatement;
import patternkeep.script.statements.creatures.ListCreaturesStatement;
import patternkeep.script.statements.creatures.MoveStatement;
import patternkeep.script.statements.creatures.PowerPlayStatement;
import patternkeep.script.statements.creatures.RemoveAttachmentStatement;
import patternkeep.script.statements.creatures.ReorderShieldStatement;
import patternkeep.script.statements.creatures.SetBehaviourStatement;
import patternkeep.script.statements.creatures.SpawnStatement;
import patternkeep.script.syntax.TokenReader;

/** The table of statements: the form of each, what reads the rest of its line, and what it is for. */
@Role(pattern = INTERPRETER, as = "parser")
public final class StatementTable {

    private static final List<StatementSyntax> ROWS = List.of(
            new StatementSyntax("help [WORD]", NONE, HelpStatement::parse, "Lists the statements, or explains one."),
            new StatementSyntax(
                    "list [NAME]",
                    NONE,
                    ListCreaturesStatement::parse,
                    "Names the creatures, and all that each one bears."),
            new StatementSyntax(
                    "undo",
                    NONE,
                    tokens -> new UndoStatement(tokens.start()),
                    "Takes back the last change, unless play has gone on."),
            new StatementSyntax(
                    "redo", NONE, tokens -> new RedoStatement(tokens.start()), "Repeats what undo took back."),
            new StatementSyntax(
                    "spawn KIND NAME [KEY=N ...]",
                    CHANGES,
                    SpawnStatement::parse,
                    "Adds a creature. Keys: health, attack, defense, points, x, y."),
            new StatementSyntax(
                    "behave NAME BEHAVIOUR", MAY_CHANGE, SetBehaviourStatement::parse, "Gives an enemy a behaviour."),
            new StatementSyntax(
                    "hit NAME N", MAY_CHANGE, HitStatement::parse, "Sends exactly N damage down the damage chain."),
            new StatementSyntax(
                    "shield NAME N [KIND] [as LABEL]",
                    CHANGES,
                    AddShieldStatement::parse,
                    "Puts a shield at the head of the chain: " + String.join(", ", HasTextId.ids(ShieldKind.values()))
                            + "."),
            new StatementSyntax(
                    "reorder SHIELD PLACE",
                    MAY_CHANGE,
                    ReorderShieldStatement::parse,
                    "Moves a shield along its chain. Place 1 is hit first."),
            new StatementSyntax(
                    "powerplay NAME SECONDS", MAY_CHANGE, PowerPlayStatement::parse, "For that long, a hit costs 1."),
            new StatementSyntax(
                    "modify NAME MODIFIER [as LABEL]",
                    CHANGES,
                    AddModifierStatement::parse,
                    "Subscribes a stat modifier."),
            new StatementSyntax(
                    "watch NAME light|sound [as LABEL]",
                    CHANGES,
                    AddObserverStatement::parse,
                    "Attaches an observer that fires once."),
            new StatementSyntax(
                    "remove LABEL",
                    CHANGES,
                    RemoveAttachmentStatement::parse,
                    "Takes a shield, modifier or observer away."),
            new StatementSyntax(
                    "move NAME DX DY", MAY_CHANGE, MoveStatement::parse, "Shifts a creature at once, in tiles."),
            new StatementSyntax(
                    "equip NAME WEAPON",
                    MAY_CHANGE,
                    EquipWeaponStatement::parse,
                    "Gives the weapon if it is new, and holds it."),
            new StatementSyntax(
                    "assign primary|secondary MODE",
                    MAY_CHANGE,
                    AssignFireModeStatement::parse,
                    "Puts a fire mode in a slot."),
            new StatementSyntax(
                    "levelup NAME",
                    MAY_CHANGE,
                    tokens -> new LevelUpStatement(tokens.readCreatureName()),
                    "Raises the level by one."),
            new StatementSyntax(
                    "tick [N]", MAY_CHANGE, TickStatement::parse, "Advances N ticks, or one. 60 are a second."),
            new StatementSyntax(
                    "press INPUT",
                    NONE,
                    tokens -> new PressInputStatement(input(tokens)),
                    "Holds an input from the next tick on."),
            new StatementSyntax(
                    "release INPUT", NONE, tokens -> new ReleaseInputStatement(input(tokens)), "Lets an input go."),
            new StatementSyntax(
                    "tap INPUT",
                    CHANGES,
                    tokens -> new TapInputStatement(tokens.position(), input(tokens)),
                    "Press, one tick, release."),
            new StatementSyntax(
                    "bind INPUT ACTION|do MACRO",
                    NONE,
                    BindInputStatement::parse,
                    "Puts an action or a macro on an input."),
            new StatementSyntax(
                    "unbind INPUT",
                    NONE,
                    tokens -> new UnbindMacroStatement(tokens.position(), input(tokens)),
                    "Takes the macro off an input."),
            new StatementSyntax("let NAME = EXPR", NONE, LetStatement::parse, "Names a value."),
            new StatementSyntax(
                    "print EXPR",
                    NONE,
                    tokens -> new PrintStatement(tokens.expression()),
                    "Shows a value, such as player.health."),
            new StatementSyntax("expect EXPR", NONE, ExpectStatement::parse, "Fails unless the value is true."),
            new StatementSyntax(
                    "macro NAME", NONE, DefineMacroStatement::parse, "Collects the lines up to 'end' as one command."),
            new StatementSyntax(
                    "require EXPR", NONE, ExpectStatement::parse, "First in a macro: it runs only if this is true."),
            new StatementSyntax(
                    "ensure EXPR",
                    NONE,
                    ExpectStatement::parse,
                    "Last in a macro: it is taken back unless this is true."),
            new StatementSyntax(
                    "otherwise",
                    NONE,
                    tokens -> sectionMarker(),
                    "In a macro: the lines below run if those above fail."),
            new StatementSyntax("end", NONE, tokens -> sectionMarker(), "Closes a macro."),
            new StatementSyntax(
                    "do MACRO",
                    MAY_CHANGE,
                    tokens -> new RunMacroStatement(tokens.readMacroName()),
                    "Runs a macro: one undo step, all or nothing."),
            new StatementSyntax(
                    "explain MACRO",
                    MAY_CHANGE,
                    tokens -> new ExplainMacroStatement(tokens.readMacroName()),
                    "Runs a macro, and tells each step."),
            new StatementSyntax(
                    "macros",
                    NONE,
                    tokens -> new ListMacrosStatement(tokens.start()),
                    "Shows every macro and its keys."),
            new StatementSyntax(
                    "forget MACRO",
                    NONE,
                    tokens -> new ForgetMacroStatement(tokens.readMacroName()),
                    "Deletes a macro and frees its keys."));

    // In order, so that the suggestion for a typo is the same on every run.
    private static final Map<String, StatementSyntax> BY_WORD = new LinkedHashMap<>();

    static {
        ROWS.forEach(row -> BY_WORD.put(row.word(), row));
    }

    private StatementTable() {}

    /** For a word that only divides a macro into its parts. */
    private static Statement sectionMarker() {
        return context -> {};
    }

    public static List<String> words() {
        return List.copyOf(BY_WORD.keySet());
    }

    public static Optional<StatementSyntax> find(String word) {
        return Optional.ofNullable(BY_WORD.get(word));
    }

    static StatementSyntax read(TokenReader tokens) {
        return find(tokens.readChoice("statement", BY_WORD.keySet())).orElseThrow();
    }

    static StatementSyntax read(TokenReader tokens, Map<String, StatementSyntax> extra) {
        String word = tokens.readChoice(
                "statement",
                Stream.concat(words().stream(), extra.keySet().stream().sorted())
                        .toList());
        return find(word).orElseGet(() -> Objects.requireNonNull(extra.get(word)));
    }

    public static Input input(TokenReader tokens) {
        return new Input(tokens.readChoice("input", Input.NAMES));
    }
}
