package patternkeep.script.macros;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patternkeep.io.BadInputException;
import patternkeep.script.chains.GuardedCommandSequence;
import patternkeep.script.macros.MacroLibraryStatements.BindMacroStatement;
import patternkeep.script.macros.MacroLibraryStatements.DefineMacroStatement;
import patternkeep.script.runtime.ConsoleMacro;
import patternkeep.script.runtime.ParsedStatement;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.TokenReader;

/** Collects a macro's lines up to {@code end}. It sorts them into conditions, commands and the handler. */
public final class MacroBuilder {
    public static final Set<String> ONLY_IN_MACROS = Set.of("require", "ensure", "otherwise", "end");

    private final ScriptIdentifier name;
    private final ParsedStatement firstLine;
    private final List<String> sourceLines = new ArrayList<>();
    private final List<ParsedStatement> preconditions = new ArrayList<>();
    private final List<ParsedStatement> commands = new ArrayList<>();
    private final List<ParsedStatement> postconditions = new ArrayList<>();
    private Optional<List<ParsedStatement>> handler = Optional.empty();

    /** The first line of a macro. The parser starts a builder for it, so it never runs. */
    public record Header(ScriptIdentifier name) implements Statement {
        public static Header parse(TokenReader tokens) {
            return new Header(tokens.readNewName("the name of a macro"));
        }

        @Override
        public void execute(ScriptContext context) {}
    }

    public MacroBuilder(ScriptIdentifier name, ParsedStatement firstLine) {
        this.name = name;
        this.firstLine = firstLine;
        sourceLines.add(firstLine.source());
    }

    public void add(String word, ParsedStatement parsed) {
        refuseIf(
                parsed.statement() instanceof BindMacroStatement,
                parsed,
                "a macro cannot put a macro on a key; bind it after 'end'");
        refuseIf(
                handler.isPresent() && ONLY_IN_MACROS.contains(word),
                parsed,
                "'" + word + "' cannot follow 'otherwise'");
        switch (word) {
            case "require" -> {
                boolean tooLate = !commands.isEmpty() || !postconditions.isEmpty();
                refuseIf(tooLate, parsed, "'require' comes first in a macro; to check in the middle, use 'expect'");
                preconditions.add(parsed);
            }
            case "ensure" -> postconditions.add(parsed);
            case "otherwise" -> handler = Optional.of(new ArrayList<>());
            default -> {
                boolean tooLate = handler.isEmpty() && !postconditions.isEmpty();
                refuseIf(tooLate, parsed, "only 'ensure', 'otherwise' and 'end' can follow 'ensure'");
                handler.orElse(commands).add(parsed);
            }
        }
        addText(parsed.source());
    }

    private static void refuseIf(boolean invalid, ParsedStatement parsed, String reason) {
        if (invalid) {
            throw new BadInputException(parsed.position(), reason);
        }
    }

    public void addText(String source) {
        sourceLines.add(source);
    }

    public ScriptIdentifier name() {
        return name;
    }

    public int lineCount() {
        return sourceLines.size();
    }

    public ParsedStatement build(String lastLine) {
        addText(lastLine);
        GuardedCommandSequence<ParsedStatement> chain =
                new GuardedCommandSequence<>(name.key(), preconditions, commands, postconditions, handler);
        Statement definition = new DefineMacroStatement(new ConsoleMacro(chain, sourceLines));
        return new ParsedStatement(definition, firstLine.effect(), firstLine.position(), firstLine.source(), "");
    }
}
