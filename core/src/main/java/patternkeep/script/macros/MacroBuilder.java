package patternkeep.script.macros;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patternkeep.io.BadInputException;
import patternkeep.script.chains.CommandChain;
import patternkeep.script.runtime.ConsoleMacro;
import patternkeep.script.runtime.ParsedStatement;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.Identifier;
import patternkeep.script.syntax.TokenReader;

/** A macro between its first line and its last. It sorts each line into its part, and keeps the parts in order. */
public final class MacroBuilder {
    public static final Set<String> ONLY_IN_MACROS = Set.of("require", "ensure", "otherwise", "end");

    private final Identifier name;
    private final ParsedStatement firstLine;
    private final List<String> text = new ArrayList<>();
    private final List<ParsedStatement> preconditions = new ArrayList<>();
    private final List<ParsedStatement> commands = new ArrayList<>();
    private final List<ParsedStatement> postconditions = new ArrayList<>();
    private Optional<List<ParsedStatement>> handler = Optional.empty();

    /** The first line of a macro. The parser starts a builder for it, so it never runs. */
    public record Header(Identifier name) implements Statement {
        public static Header parse(TokenReader tokens) {
            return new Header(tokens.readNewName("the name of a macro"));
        }

        @Override
        public void execute(ScriptContext context) {}
    }

    public MacroBuilder(Identifier name, ParsedStatement firstLine) {
        this.name = name;
        this.firstLine = firstLine;
        text.add(firstLine.source());
    }

    public void add(String word, ParsedStatement step) {
        refuseIf(
                step.statement() instanceof BindMacroStatement,
                step,
                "a macro cannot put a macro on a key; bind it after 'end'");
        refuseIf(
                handler.isPresent() && ONLY_IN_MACROS.contains(word), step, "'" + word + "' cannot follow 'otherwise'");
        switch (word) {
            case "require" -> {
                boolean late = !commands.isEmpty() || !postconditions.isEmpty();
                refuseIf(late, step, "'require' comes first in a macro; to check half way, use 'expect'");
                preconditions.add(step);
            }
            case "ensure" -> postconditions.add(step);
            case "otherwise" -> handler = Optional.of(new ArrayList<>());
            default -> {
                boolean late = handler.isEmpty() && !postconditions.isEmpty();
                refuseIf(late, step, "only 'ensure', 'otherwise' and 'end' can follow 'ensure'");
                handler.orElse(commands).add(step);
            }
        }
        addText(step.source());
    }

    private static void refuseIf(boolean wrong, ParsedStatement step, String reason) {
        if (wrong) {
            throw new BadInputException(step.position(), reason);
        }
    }

    public void addText(String source) {
        text.add(source);
    }

    public Identifier name() {
        return name;
    }

    public int lineCount() {
        return text.size();
    }

    public ParsedStatement build(String lastLine) {
        addText(lastLine);
        CommandChain<ParsedStatement> chain =
                new CommandChain<>(name.key(), preconditions, commands, postconditions, handler);
        Statement definition = new DefineMacroStatement(new ConsoleMacro(chain, text));
        return new ParsedStatement(definition, firstLine.effect(), firstLine.position(), firstLine.source(), "");
    }
}
