package patternkeep.script.parser;

import static patternkeep.rules.DesignPattern.INTERPRETER;
import static patternkeep.rules.HasTextId.ids;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.input.KeyOrButton;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.expressions.CreatureProperty;
import patternkeep.script.expressions.WorldPropertyExpression;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.statements.InputStatements.BindInputStatement;
import patternkeep.script.syntax.TokenReader;

/** {@code help [WORD]}: lists the statements, or explains one statement or topic. */
@Role(pattern = INTERPRETER, as = "statement")
record HelpStatement(FilePosition position, Optional<String> word) implements Statement {
    private static final List<String> TOPICS = List.of("properties", "inputs", "actions");

    static HelpStatement parse(TokenReader tokens) {
        List<String> known = new ArrayList<>(StatementTable.words());
        known.addAll(TOPICS);
        tokens.suggest(known);
        return new HelpStatement(
                tokens.start(), tokens.atEnd() ? Optional.empty() : Optional.of(tokens.readChoice("word", known)));
    }

    @Override
    public void execute(ScriptContext context) {
        context.printAll(word.map(HelpStatement::about).orElseGet(HelpStatement::overview), position);
    }

    private static List<String> overview() {
        return List.of(
                "Statements: " + String.join(", ", StatementTable.words()) + ".",
                "'help WORD' explains one. There is also help on " + String.join(", ", TOPICS) + ".");
    }

    private static List<String> about(String word) {
        return switch (word) {
            case "properties" ->
                List.of(
                        "After NAME. come: " + String.join(", ", ids(CreatureProperty.values())),
                        "After world. come: " + String.join(", ", ids(WorldPropertyExpression.Property.values())));
            case "inputs" -> List.of(String.join(" ", KeyOrButton.NAMES));
            case "actions" -> List.of(String.join(" ", ids(BindInputStatement.BINDABLE)));
            default -> {
                StatementTable.Row syntax = StatementTable.find(word).orElseThrow();
                yield List.of(syntax.usage(), "  " + syntax.summary());
            }
        };
    }
}
