package patternkeep.script.parser;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.macros.MacroBuilder;
import patternkeep.script.runtime.ParsedStatement;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptLexer;
import patternkeep.script.syntax.TokenReader;

/** Parses a script one line at a time. All the lines of a macro become one statement, at its {@code end}. */
@Role(pattern = INTERPRETER, as = "parser")
public final class ScriptParser {

    /** These could not be rolled back if the macro failed. */
    static final Set<String> NEVER_IN_MACROS = Set.of("macro", "undo", "redo", "forget", "unbind");

    private final String file;
    private final Map<String, StatementTable.Row> statements;
    private @Nullable MacroBuilder openMacro;

    public ScriptParser(String file) {
        this(file, StatementTable.BY_WORD);
    }

    /** {@code statements} comes from {@link StatementTable#with}. */
    public ScriptParser(String file, Map<String, StatementTable.Row> statements) {
        this.file = file;
        this.statements = statements;
    }

    /** Returns nothing for a blank line or an unfinished macro. An invalid line throws, and changes nothing. */
    public Optional<ParsedStatement> parseLine(int number, String source) {
        TokenReader tokens = new ScriptLexer(file, number, source).tokenize();
        if (tokens.atEnd()) {
            if (openMacro != null) {
                openMacro.addText(source);
            }
            return Optional.empty();
        }
        StatementTable.Row syntax = tokens.readChoice("statement", statements);
        String word = syntax.word();
        requireAllowedHere(word, tokens.start());
        Statement statement = syntax.parse(tokens);
        tokens.requireEnd();
        String macroName = openMacro == null ? "" : openMacro.name().key();
        ParsedStatement parsed = new ParsedStatement(statement, syntax.effect(), tokens.start(), source, macroName);
        if (statement instanceof MacroBuilder.Header header) {
            openMacro = new MacroBuilder(header.name(), parsed);
        } else if (openMacro == null) {
            return Optional.of(parsed);
        } else if (word.equals("end")) {
            ParsedStatement definition = openMacro.build(source);
            openMacro = null;
            return Optional.of(definition);
        } else {
            openMacro.add(word, parsed);
        }
        return Optional.empty();
    }

    private void requireAllowedHere(String word, FilePosition position) {
        if (openMacro == null && MacroBuilder.ONLY_IN_MACROS.contains(word)) {
            throw new BadInputException(position, "'" + word + "' belongs in a macro, and none is open");
        }
        if (openMacro != null && NEVER_IN_MACROS.contains(word)) {
            String advice = "close " + openMacro.name().quoted() + " with 'end'";
            throw new BadInputException(position, "'" + word + "' is not allowed in a macro; " + advice);
        }
    }

    /** How many lines the open macro has so far, or 0 if none is open. */
    public int openMacroLineCount() {
        return openMacro == null ? 0 : openMacro.lineCount();
    }

    public void abandonMacro() {
        openMacro = null;
    }

    /** Call this at the end of the text. */
    public void requireNoOpenMacro() {
        if (openMacro != null) {
            throw new BadInputException(
                    openMacro.name().position(), "the macro " + openMacro.name().quoted() + " has no 'end'");
        }
    }
}
