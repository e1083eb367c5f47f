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

/** Turns lines into steps, one at a time. A macro is one step, which its {@code end} completes. */
@Role(pattern = INTERPRETER, as = "parser")
public final class ScriptParser {

    /** A failed macro could not take these back. */
    static final Set<String> NEVER_IN_MACROS = Set.of("macro", "undo", "redo", "forget", "unbind");

    private final String file;
    private final Map<String, StatementSyntax> extraKeywords;
    private @Nullable MacroBuilder openMacro;

    public ScriptParser(String file) {
        this(file, Map.of());
    }

    /** With statements beyond those of the language. */
    public ScriptParser(String file, Map<String, StatementSyntax> extraKeywords) {
        this.file = file;
        this.extraKeywords = extraKeywords;
    }

    /** A line that is refused leaves the parser as it was. */
    public Optional<ParsedStatement> parseLine(int number, String source) {
        TokenReader line = new ScriptLexer(file, number, source).tokenize();
        if (line.atEnd()) {
            if (openMacro != null) {
                openMacro.addText(source);
            }
            return Optional.empty();
        }
        StatementSyntax keyword = StatementTable.read(line, extraKeywords);
        String word = keyword.word();
        requireAllowedHere(word, line.start());
        Statement statement = keyword.parse(line);
        line.requireEnd();
        ParsedStatement step = new ParsedStatement(
                statement,
                keyword.effect(),
                line.start(),
                source,
                openMacro == null ? "" : openMacro.name().key());
        if (statement instanceof MacroBuilder.Header header) {
            openMacro = new MacroBuilder(header.name(), step);
        } else if (openMacro == null) {
            return Optional.of(step);
        } else if (word.equals("end")) {
            ParsedStatement whole = openMacro.build(source);
            openMacro = null;
            return Optional.of(whole);
        } else {
            openMacro.add(word, step);
        }
        return Optional.empty();
    }

    private void requireAllowedHere(String word, FilePosition position) {
        if (openMacro == null && MacroBuilder.ONLY_IN_MACROS.contains(word)) {
            throw new BadInputException(position, "'" + word + "' belongs in a macro, and none is open");
        }
        if (openMacro != null && NEVER_IN_MACROS.contains(word)) {
            throw new BadInputException(
                    position,
                    "'" + word + "' cannot stand in a macro; close "
                            + openMacro.name().quoted() + " with 'end'");
        }
    }

    /** How many lines the open macro has so far, or 0 if none is open. */
    public int openMacroLineCount() {
        return openMacro == null ? 0 : openMacro.lineCount();
    }

    public void abandonMacro() {
        openMacro = null;
    }

    /** For the end of the text. */
    public void requireNoOpenMacro() {
        if (openMacro != null) {
            throw new BadInputException(
                    openMacro.name().position(), "the macro " + openMacro.name().quoted() + " has no 'end'");
        }
    }
}
