package patternkeep.script.macros;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.script.chains.CommandChain;
import patternkeep.script.parser.ScriptParser;
import patternkeep.script.runtime.ParsedStatement;
import patternkeep.script.syntax.Identifier;

/** A macro between its first line and its last. It sorts each line into its part, and keeps the parts in order. */
public final class MacroBuilder {
    private final Identifier name;
    private final ParsedStatement firstLine;
    private final List<String> text = new ArrayList<>();
    private final List<ParsedStatement> preconditions = new ArrayList<>();
    private final List<ParsedStatement> commands = new ArrayList<>();
    private final List<ParsedStatement> postconditions = new ArrayList<>();
    private Optional<List<ParsedStatement>> handler = Optional.empty();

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
                handler.isPresent() && ScriptParser.ONLY_IN_MACROS.contains(word),
                step,
                "'" + word + "' cannot follow 'otherwise'");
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
        DefineMacroStatement macro = new DefineMacroStatement(
                name, new CommandChain<>(name.key(), preconditions, commands, postconditions, handler), text);
        return new ParsedStatement(macro, firstLine.effect(), firstLine.position(), firstLine.source(), "");
    }
}
