package patternkeep.script.parser;

import static java.util.stream.Collectors.joining;
import static patternkeep.rules.DesignPattern.INTERPRETER;
import static patternkeep.script.runtime.ParsedStatement.Effect.CHANGES;
import static patternkeep.script.runtime.ParsedStatement.Effect.MAY_CHANGE;
import static patternkeep.script.runtime.ParsedStatement.Effect.NONE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.Role;
import patternkeep.script.expressions.ExpressionParser;
import patternkeep.script.macros.ExplainMacroStatement;
import patternkeep.script.macros.MacroBuilder;
import patternkeep.script.macros.MacroLibraryStatements.ForgetMacroStatement;
import patternkeep.script.macros.MacroLibraryStatements.ListMacrosStatement;
import patternkeep.script.macros.MacroLibraryStatements.UnbindMacroStatement;
import patternkeep.script.macros.RunMacroStatement;
import patternkeep.script.runtime.ParsedStatement.Effect;
import patternkeep.script.runtime.Statement;
import patternkeep.script.statements.ExpectStatement;
import patternkeep.script.statements.InputStatements.BindInputStatement;
import patternkeep.script.statements.InputStatements.PressInputStatement;
import patternkeep.script.statements.InputStatements.ReleaseInputStatement;
import patternkeep.script.statements.InputStatements.TapInputStatement;
import patternkeep.script.statements.LetStatement;
import patternkeep.script.statements.PrintStatement;
import patternkeep.script.statements.RedoStatement;
import patternkeep.script.statements.TickStatement;
import patternkeep.script.statements.UndoStatement;
import patternkeep.script.statements.creatures.AddShieldStatement;
import patternkeep.script.statements.creatures.AssignFireModeStatement;
import patternkeep.script.statements.creatures.AttachStatement;
import patternkeep.script.statements.creatures.EquipWeaponStatement;
import patternkeep.script.statements.creatures.HitStatement;
import patternkeep.script.statements.creatures.LevelUpStatement;
import patternkeep.script.statements.creatures.ListCreaturesStatement;
import patternkeep.script.statements.creatures.RemoveStatement;
import patternkeep.script.statements.creatures.ReorderShieldStatement;
import patternkeep.script.statements.creatures.SetBehaviourStatement;
import patternkeep.script.statements.creatures.SpawnStatement;
import patternkeep.script.statements.creatures.StartPowerPlayStatement;
import patternkeep.script.statements.creatures.TeleportCreatureStatement;
import patternkeep.script.statements.creatures.UseStatement;
import patternkeep.script.syntax.TokenReader;

/** Every statement's usage, parser and summary. The parser, {@code help} and completion all read this table. */
@Role(pattern = INTERPRETER, as = "parser")
public final class StatementTable {

    /** Ordered, so that {@code help} and the suggestion for a typo are the same on every run. */
    static final Map<String, Row> BY_WORD = new LinkedHashMap<>();

    /** For a word that only separates the parts of a macro. */
    private static final Statement SEPARATOR = context -> {};

    /** How one statement is written and parsed. {@code parser} reads what follows the first word of {@code usage}. */
    public record Row(String usage, Effect effect, Function<TokenReader, Statement> parser, String summary) {
        Statement parse(TokenReader tokens) {
            return parser.apply(tokens);
        }

        String word() {
            return usage.split(" ", 2)[0];
        }
    }

    static {
        String shieldKinds =
                AddShieldStatement.kinds().stream().map(ParticipantType::id).collect(joining(", "));
        add("help [WORD]", NONE, HelpStatement::parse, "Lists the statements, or explains one.");
        add(
                "list [NAME]",
                NONE,
                ListCreaturesStatement::parse,
                "Lists the creatures, and the objects that each one has.");
        add(
                "undo",
                NONE,
                tokens -> new UndoStatement(tokens.start()),
                "Cancels the last change, unless the game has continued.");
        add("redo", NONE, tokens -> new RedoStatement(tokens.start()), "Repeats the change that undo cancelled.");
        add(
                "spawn KIND NAME [KEY=N ...]",
                CHANGES,
                SpawnStatement::parse,
                "Adds a creature. Keys: health, attack, defense, points, x, y.");
        add("behave NAME BEHAVIOUR", MAY_CHANGE, SetBehaviourStatement::parse, "Gives an enemy a behaviour.");
        add("hit NAME N", MAY_CHANGE, HitStatement::parse, "Sends exactly N damage down the damage chain.");
        add(
                "shield NAME N [KIND] [as LABEL]",
                CHANGES,
                AddShieldStatement::parse,
                "Adds a shield at the start of the chain: " + shieldKinds + ".");
        add(
                "reorder SHIELD PLACE",
                MAY_CHANGE,
                ReorderShieldStatement::parse,
                "Moves a shield along its chain. Place 1 is hit first.");
        add(
                "powerplay NAME SECONDS",
                MAY_CHANGE,
                StartPowerPlayStatement::parse,
                "For that time, a hit does at most 1 damage.");
        add("modify NAME MODIFIER [as LABEL]", CHANGES, AttachStatement::parseModifier, "Subscribes a stat modifier.");
        add(
                "watch NAME light|sound [as LABEL]",
                CHANGES,
                AttachStatement::parseObserver,
                "Adds an observer that reacts once.");
        add(
                "use NAME CLASS [ARG ...] [as LABEL]",
                MAY_CHANGE,
                UseStatement::parse,
                "Gives a creature an object of a class, such as PercentShield 30.");
        add("remove LABEL", CHANGES, RemoveStatement::parse, "Removes a shield, modifier or observer.");
        add(
                "move NAME DX DY",
                MAY_CHANGE,
                TeleportCreatureStatement::parse,
                "Moves a creature immediately, by a number of tiles.");
        add(
                "equip NAME WEAPON",
                MAY_CHANGE,
                EquipWeaponStatement::parse,
                "Gives the weapon if it is new, and holds it.");
        add("assign primary|secondary MODE", MAY_CHANGE, AssignFireModeStatement::parse, "Puts a fire mode in a slot.");
        add(
                "levelup NAME",
                MAY_CHANGE,
                tokens -> new LevelUpStatement(tokens.readCreatureName()),
                "Raises the level by one.");
        add("tick [N]", MAY_CHANGE, TickStatement::parse, "Advances N ticks, or one. 60 are a second.");
        add(
                "press INPUT",
                NONE,
                tokens -> new PressInputStatement(tokens.readInput()),
                "Holds a key or button, starting at the next tick.");
        add(
                "release INPUT",
                NONE,
                tokens -> new ReleaseInputStatement(tokens.readInput()),
                "Releases a key or button.");
        add(
                "tap INPUT",
                CHANGES,
                tokens -> new TapInputStatement(tokens.position(), tokens.readInput()),
                "Press, one tick, release.");
        add(
                "bind INPUT ACTION|do MACRO",
                NONE,
                BindInputStatement::parse,
                "Makes a key or button run an action or a macro.");
        add(
                "unbind INPUT",
                NONE,
                tokens -> new UnbindMacroStatement(tokens.position(), tokens.readInput()),
                "Removes the macro from a key or button.");
        add("let NAME = EXPR", NONE, LetStatement::parse, "Names a value.");
        add(
                "print EXPR",
                NONE,
                tokens -> new PrintStatement(ExpressionParser.parse(tokens)),
                "Shows a value, such as player.health.");
        add("expect EXPR", NONE, ExpectStatement::parse, "Fails unless the value is true.");
        add("macro NAME", NONE, MacroBuilder.Header::parse, "Collects the lines up to 'end' as one command.");
        add("require EXPR", NONE, ExpectStatement::parse, "First in a macro: it runs only if this is true.");
        add("ensure EXPR", NONE, ExpectStatement::parse, "Last in a macro: its changes are undone if this is false.");
        add("otherwise", NONE, tokens -> SEPARATOR, "In a macro: the lines below run if those above fail.");
        add("end", NONE, tokens -> SEPARATOR, "Ends a macro.");
        add(
                "do MACRO",
                MAY_CHANGE,
                tokens -> new RunMacroStatement(tokens.readMacroName()),
                "Runs a macro as one undo step. If it fails, nothing changes.");
        add(
                "explain MACRO",
                MAY_CHANGE,
                tokens -> new ExplainMacroStatement(tokens.readMacroName()),
                "Runs a macro, and prints each step.");
        add("macros", NONE, tokens -> new ListMacrosStatement(tokens.start()), "Shows every macro and its keys.");
        add(
                "forget MACRO",
                NONE,
                tokens -> new ForgetMacroStatement(tokens.readMacroName()),
                "Deletes a macro, and removes it from its keys.");
    }

    private StatementTable() {}

    private static void add(String usage, Effect effect, Function<TokenReader, Statement> parser, String summary) {
        Row row = new Row(usage, effect, parser, summary);
        BY_WORD.put(row.word(), row);
    }

    public static List<String> words() {
        return List.copyOf(BY_WORD.keySet());
    }

    public static Optional<Row> find(String word) {
        return Optional.ofNullable(BY_WORD.get(word));
    }

    /** A copy of the table with more statements, such as those of lessons. */
    public static Map<String, Row> with(Row... extra) {
        Map<String, Row> rows = new LinkedHashMap<>(BY_WORD);
        for (Row row : extra) {
            rows.put(row.word(), row);
        }
        return rows;
    }
}
