package patternkeep.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import patternkeep.input.KeyOrButton;
import patternkeep.io.BadInputException;
import patternkeep.script.macros.MacroLibraryStatements.BindMacroStatement;
import patternkeep.script.macros.MacroLibraryStatements.DefineMacroStatement;
import patternkeep.script.parser.ScriptParser;
import patternkeep.script.runtime.ConsoleMacro;
import patternkeep.script.runtime.MacroLibrary;
import patternkeep.script.runtime.ParsedStatement;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.ScriptLexer;
import patternkeep.script.syntax.ScriptToken;
import patternkeep.script.syntax.TokenReader;

/** The lines of a macro file, its valid statements, and its errors. */
record ParsedMacroFile(List<String> lines, List<ParsedStatement> statements, List<BadInputException> errors) {
    static final int VERSION = 1;

    /** An error skips only the macro or binding that it is in. Throws if the file has another version. */
    static ParsedMacroFile parse(String file, List<String> lines) {
        ParsedMacroFile result = new ParsedMacroFile(lines, new ArrayList<>(), new ArrayList<>());
        ScriptParser parser = new ScriptParser(file);
        int versionLine = findVersionLine(file, lines);
        boolean skippingBrokenMacro = false;
        for (int number = versionLine + 1; number <= lines.size(); number++) {
            try {
                Optional<ParsedStatement> parsed = parser.parseLine(number, lines.get(number - 1));
                if (parsed.isPresent() && !skippingBrokenMacro) {
                    result.statements.add(requireMacroOrBinding(parsed.get()));
                }
            } catch (BadInputException error) {
                result.errors.add(error);
                skippingBrokenMacro = true;
            }
            skippingBrokenMacro &= parser.openMacroLineCount() > 0;
        }
        try {
            parser.requireNoOpenMacro();
        } catch (BadInputException error) {
            result.errors.add(error);
        }
        return result;
    }

    /** The number of the version line, or 0 if the file has none. */
    private static int findVersionLine(String file, List<String> lines) {
        for (int number = 1; number <= lines.size(); number++) {
            TokenReader tokens = new ScriptLexer(file, number, lines.get(number - 1)).tokenize();
            if (tokens.accept("version")) {
                tokens.accept("=");
                requireKnownVersion(tokens.take());
                tokens.requireEnd();
                return number;
            }
            if (!tokens.atEnd()) {
                break;
            }
        }
        return 0;
    }

    private static void requireKnownVersion(ScriptToken version) {
        if (version.type() == ScriptToken.Type.NUMBER && Double.parseDouble(version.text()) > VERSION) {
            throw new BadInputException(
                    version.position(), "this file is from a newer Patternkeep; this one reads version " + VERSION);
        }
        if (!version.is(String.valueOf(VERSION))) {
            throw version.errorExpected("version " + VERSION);
        }
    }

    private static ParsedStatement requireMacroOrBinding(ParsedStatement parsed) {
        if (parsed.statement() instanceof DefineMacroStatement || parsed.statement() instanceof BindMacroStatement) {
            return parsed;
        }
        throw new BadInputException(parsed.position(), "this file holds only macros and 'bind INPUT do MACRO'");
    }

    /** Also adds an error for the first binding whose macro is not in the file, if there is no other error. */
    MacroLibrary toLibrary(MacroLibrary.Store store) {
        Map<String, ConsoleMacro> macros = new LinkedHashMap<>();
        Map<KeyOrButton, String> bindings = new LinkedHashMap<>();
        List<ScriptIdentifier> boundNames = new ArrayList<>();
        for (ParsedStatement parsed : statements) {
            if (parsed.statement() instanceof DefineMacroStatement define) {
                macros.put(define.macro().name(), define.macro());
            } else if (parsed.statement() instanceof BindMacroStatement bind) {
                bindings.put(bind.input(), bind.macro().key());
                boundNames.add(bind.macro());
            }
        }
        for (ScriptIdentifier name : boundNames) {
            if (errors.isEmpty() && !macros.containsKey(name.key())) {
                errors.add(name.unknownError("macro", macros.keySet()));
            }
        }
        return new MacroLibrary(macros, bindings, store);
    }

    /** Removes the outdated statements. The new lines go where the first one was, or else at the end. */
    List<String> linesAfterReplacing(Predicate<Statement> outdated, List<String> newLines) {
        List<String> edited = new ArrayList<>(lines);
        int insertAt = -1;
        for (int i = statements.size() - 1; i >= 0; i--) {
            ParsedStatement parsed = statements.get(i);
            if (outdated.test(parsed.statement())) {
                insertAt = parsed.position().line() - 1;
                int length = parsed.statement() instanceof DefineMacroStatement define
                        ? define.macro().sourceLines().size()
                        : 1;
                edited.subList(insertAt, insertAt + length).clear();
            }
        }
        if (insertAt < 0 && newLines.size() > 1) {
            edited.add("");
        }
        edited.addAll(insertAt < 0 ? edited.size() : insertAt, newLines);
        return edited;
    }
}
