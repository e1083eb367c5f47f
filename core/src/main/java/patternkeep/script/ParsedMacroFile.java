package patternkeep.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import patternkeep.input.Input;
import patternkeep.io.BadInputException;
import patternkeep.script.macros.BindMacroStatement;
import patternkeep.script.macros.DefineMacroStatement;
import patternkeep.script.parser.ScriptParser;
import patternkeep.script.runtime.ConsoleMacro;
import patternkeep.script.runtime.ParsedStatement;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptLexer;
import patternkeep.script.syntax.ScriptToken;
import patternkeep.script.syntax.TokenReader;

/** The lines of a file of macros, with what they define and what is wrong with them. */
record ParsedMacroFile(List<String> lines, List<ParsedStatement> steps, List<BadInputException> errors) {
    static final int VERSION = 1;

    /** A fault costs only its own macro or key. Throws if the version is not this one. */
    static ParsedMacroFile parse(String file, List<String> lines) {
        ParsedMacroFile text = new ParsedMacroFile(lines, new ArrayList<>(), new ArrayList<>());
        ScriptParser parser = new ScriptParser(file);
        int versionLine = findVersionLine(file, lines);
        boolean skippingBrokenMacro = false;
        for (int number = versionLine + 1; number <= lines.size(); number++) {
            try {
                Optional<ParsedStatement> step = parser.parseLine(number, lines.get(number - 1));
                if (step.isPresent() && !skippingBrokenMacro) {
                    text.steps.add(requireMacroOrBinding(step.get()));
                }
            } catch (BadInputException error) {
                text.errors.add(error);
                skippingBrokenMacro = true;
            }
            skippingBrokenMacro &= parser.openMacroLineCount() > 0;
        }
        try {
            parser.requireNoOpenMacro();
        } catch (BadInputException error) {
            text.errors.add(error);
        }
        return text;
    }

    /** Where the version stands, or 0 in a file that was written without one. */
    private static int findVersionLine(String file, List<String> lines) {
        for (int number = 1; number <= lines.size(); number++) {
            TokenReader line = new ScriptLexer(file, number, lines.get(number - 1)).tokenize();
            if (line.accept("version")) {
                line.accept("=");
                requireKnownVersion(line.take());
                line.requireEnd();
                return number;
            }
            if (!line.atEnd()) {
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

    private static ParsedStatement requireMacroOrBinding(ParsedStatement step) {
        if (step.statement() instanceof DefineMacroStatement || step.statement() instanceof BindMacroStatement) {
            return step;
        }
        throw new BadInputException(step.position(), "this file holds only macros and 'bind INPUT do MACRO'");
    }

    Map<String, ConsoleMacro> macros() {
        Map<String, ConsoleMacro> macros = new LinkedHashMap<>();
        all(DefineMacroStatement.class)
                .forEach(define -> macros.put(define.macro().name(), define.macro()));
        return macros;
    }

    Map<Input, String> bindings() {
        Map<Input, String> bindings = new LinkedHashMap<>();
        all(BindMacroStatement.class)
                .forEach(bind -> bindings.put(bind.input(), bind.macro().key()));
        return bindings;
    }

    /** The error for the first binding whose macro is not in the file. */
    Optional<BadInputException> findBindingWithoutMacro() {
        Set<String> defined = macros().keySet();
        return all(BindMacroStatement.class)
                .map(BindMacroStatement::macro)
                .filter(name -> !defined.contains(name.key()))
                .findFirst()
                .map(name -> name.unknownError("macro", defined));
    }

    private <S extends Statement> Stream<S> all(Class<S> type) {
        return steps.stream()
                .map(ParsedStatement::statement)
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** The new lines take the place of the first outdated statement, or else go last. */
    List<String> linesAfterReplacing(Predicate<Statement> outdated, List<String> newLines) {
        List<String> edited = new ArrayList<>(lines);
        int at = -1;
        for (int i = steps.size() - 1; i >= 0; i--) {
            ParsedStatement step = steps.get(i);
            if (outdated.test(step.statement())) {
                at = step.position().line() - 1;
                int length = step.statement() instanceof DefineMacroStatement define
                        ? define.macro().sourceLines().size()
                        : 1;
                edited.subList(at, at + length).clear();
            }
        }
        if (at < 0 && newLines.size() > 1) {
            edited.add("");
        }
        edited.addAll(at < 0 ? edited.size() : at, newLines);
        return edited;
    }
}
